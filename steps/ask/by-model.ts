import { z } from 'zod';
import { querySchema } from '../../domain/figures/query.js';
import { findCompany, suggestCompany } from '../../domain/companies.js';
import { type Intent, ROUTES, subjectsOf } from '../../domain/library/questions.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { withSectorGroups } from '../../domain/sectors.js';
import { groupsOf } from '../companies/groups.js';
import { allCompanies } from '../companies/list.js';
import { answerFrom } from '../llm/ask-model.js';
import type { Asking } from './from-passages.js';

const INSTRUCTIONS = `Pick the tool for the question. metrics: figures, comparisons and definitions of the listed measures.
knowledge: why, and anything else that the companies' documents say. summary: a summary of whole documents. web: recent news.
Fill the query with what is asked and nothing else. The measures are whole groups' outcomes, unless the query has a breakdown. List in unused_words every word
that matters and has no place in the query, such as a variant of a measure or a forecast.
The documents are in Swedish or English. For knowledge, give in searches the few words that a report would use for the subject, once in each language.`;
const MOST_SEARCHES = 4;

/** Lets a model pick the tool and fill the query. It writes no SQL, and its names are looked up in our own lists. */
export async function intentByModel({ services, runId, question, intent }: Asking): Promise<Intent> {
  const measures = measuresOf(services.catalogue);
  const companies = await allCompanies(await services.db());
  const groups = groupsOf(withSectorGroups(companies));
  const { answer } = await answerFrom(
    services,
    { runId, tier: 'router' },
    {
      name: 'route',
      instructions: INSTRUCTIONS,
      data: {
        question,
        today: new Date().toISOString().slice(0, 10),
        groups,
        measures: measures.map(({ key, name, better }) => ({ key, ...name, better })),
      },
      schema: z.object({
        tool: z.enum(ROUTES),
        query: querySchema(measures.map(({ key }) => key)).nullable(),
        is_definition: z.boolean(),
        unused_words: z.array(z.string()),
        searches: z.array(z.string()).default([]),
      }),
    },
  );
  const [asked, searches] = [answer.query, answer.searches.filter((own) => own.trim()).slice(0, MOST_SEARCHES)];
  if (!asked) return { ...intent, searches, route: answer.tool === 'metrics' ? 'knowledge' : answer.tool };

  const unused = [
    ...answer.unused_words,
    ...asked.groups.filter((group) => !groups.includes(group)),
    ...asked.periods.flatMap(({ end }) => (end && !z.iso.date().safeParse(end).success ? end : [])),
  ];
  const idsOf = (name: string) =>
    (findCompany(companies, name) ?? suggestCompany(companies, name))?.id ?? (unused.push(name), []);
  const query = {
    ...asked,
    companies: asked.companies.flatMap(idsOf),
    excluded: asked.excluded.flatMap(idsOf),
    periods: asked.periods.map((period) => ({ ...period, is_year: period.is_year && period.end !== null })),
    filters: asked.filters.map((filter) => ({
      ...filter,
      company: filter.company && ([idsOf(filter.company)].flat()[0] ?? null),
    })),
    skip: Math.max(0, asked.skip),
  };
  const route =
    answer.tool === 'metrics' && query.measures.length === 0 && !query.breakdown ? 'knowledge' : answer.tool;
  return {
    ...intent,
    ...subjectsOf(query, { catalogue: services.catalogue, companies }),
    route,
    searches,
    unused,
    isDefinition: answer.is_definition,
  };
}
