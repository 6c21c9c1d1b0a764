import { z } from 'zod';
import { linksOf } from '../../adapters/html-links.js';
import type { ResponseInputItem, Tool } from '../../adapters/openai.js';
import { isWithinSite } from '../../domain/discovery/links.js';
import { KvartalError, messageOf, RateLimited } from '../../domain/errors.js';
import { askModel, type Question, stopsAllCalls, withModelRetries } from '../llm/ask-model.js';
import type { Search } from './search.js';
import { firstVerified, type Rejection, targetName, type Verified } from './verify.js';

const MAX_NAVIGATION_STEPS = 6;
const ATTEMPTS = 2;
const MAX_LINKS = 200;
const MAX_GUESSES = 3;

const guesses = z.object({ pdf_urls: z.array(z.string()) });
const FETCH_PAGE: Tool = {
  type: 'function',
  name: 'fetch_page',
  description: 'Returns the links of a page on the site being searched.',
  strict: true,
  parameters: {
    type: 'object',
    properties: { url: { type: 'string' } },
    required: ['url'],
    additionalProperties: false,
  },
};

function questionFor(
  { company, target }: Search,
  name: string,
  how: string,
  data = {},
): Question<z.infer<typeof guesses>> {
  return {
    name,
    instructions: `Find the PDF of this company's interim or year-end report for the period. ${how} Not the annual report, a presentation or a press release. Give the likeliest URLs first, or none.`,
    data: { company: company.name, isin: company.isins[0], period: targetName(target), ...data },
    schema: guesses,
    reuse: false,
  };
}

/** Lets a model guess under the retry harness. A guess is only a lead, and the next attempt is told why it failed. */
async function tryGuesses(
  search: Search,
  method: string,
  rejections: Rejection[],
  guess: (note?: string, attempt?: number) => Promise<string[]>,
) {
  let limit: RateLimited | undefined;
  async function attempt(note: string | undefined, number: number) {
    const leads = (await guess(note, number))
      .slice(0, MAX_GUESSES)
      .map((url) => ({ url, why: `found by a model (${method})` }));
    return { leads, found: await firstVerified(search, method, leads, rejections) };
  }
  // The harness would pay for another attempt, which would meet the same limit.
  function endingAtLimit(error: unknown) {
    if (!(error instanceof RateLimited)) throw error;
    limit = error;
    return { leads: [], found: undefined };
  }
  const { best, error } = await withModelRetries(search.services, {
    attempts: ATTEMPTS,
    attempt: (...retry) => attempt(...retry).catch(endingAtLimit),
    assess: ({ leads, found }) => ({
      success: Boolean(found) || leads.length === 0 || search.outages.length > 0,
      confidence: found ? 1 : 0,
      note: rejections.map(({ url, reason }) => `${url} was rejected: ${reason}`).join(' '),
    }),
  });
  if (limit) throw limit;
  search.hasModelFailed = Boolean(error) && !best;
  if (error) search.notes.push(`${method}: ${messageOf(error)}`);
  if (stopsAllCalls(error)) search.services.warn(messageOf(error));
  return best?.found;
}

/** A model follows links from a start page, within that site and a fixed number of steps. */
export function navigate(
  search: Search,
  method: string,
  startUrl: string,
  rejections: Rejection[],
): Promise<Verified | undefined> {
  const { services, runId } = search;
  const linked = new Set<string>();
  let isSchemaLoose = false;
  async function fetchPage(args: string): Promise<object> {
    try {
      const { url } = z.object({ url: z.url() }).parse(JSON.parse(args));
      const page = await search.web.page(url, (next) => isWithinSite(next, new URL(startUrl)));
      const links = linksOf(page.body, page.url).slice(0, MAX_LINKS);
      for (const link of links) linked.add(link.url);
      return { links: links.map(({ url: href, text, context }) => ({ url: href, text, near: context.slice(0, 100) })) };
    } catch (error) {
      if (error instanceof RateLimited) throw error;
      return { error: error instanceof KvartalError ? error.message : 'Give one valid url.' };
    }
  }

  return tryGuesses(search, method, rejections, async (...retry) => {
    const turns: ResponseInputItem[] = [];
    const question = {
      ...questionFor(search, 'navigate', 'Use fetch_page, starting at start_url.', { start_url: startUrl }),
      tools: [FETCH_PAGE],
      turns,
    };
    for (let step = 0; step < MAX_NAVIGATION_STEPS; step++) {
      const { answer, toolCalls } = await askModel(
        services,
        { runId, tier: 'navigation' },
        { ...question, isSchemaLoose },
        retry,
      );
      // vLLM allows no tool call while it enforces a schema, which shows as an answer before any page is read.
      if (answer && turns.length === 0 && !isSchemaLoose) {
        isSchemaLoose = true;
        continue;
      }
      // Only what the site really links to may be downloaded.
      if (answer) return answer.pdf_urls.filter((url) => linked.has(url));
      const call = toolCalls[0]!;
      turns.push(
        { type: 'function_call', ...call },
        {
          type: 'function_call_output',
          call_id: call.call_id,
          output: JSON.stringify(await fetchPage(call.arguments)),
        },
      );
    }
    search.notes.push(`${method}: the model found nothing in ${MAX_NAVIGATION_STEPS} steps.`);
    return [];
  });
}

/** The last resort: the stronger model with web search. */
export function searchTheWeb(search: Search, method: string, rejections: Rejection[]): Promise<Verified | undefined> {
  const question = { ...questionFor(search, 'find_report', 'Search the web.'), isStrong: true, searchesWeb: true };
  return tryGuesses(search, method, rejections, async (...retry) => {
    const { answer } = await askModel(search.services, { runId: search.runId, tier: 'search' }, question, retry);
    return answer?.pdf_urls ?? [];
  });
}
