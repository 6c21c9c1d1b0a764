import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import { unquotedNumbers } from '../../domain/library/answer-numbers.js';
import type { Intent } from '../../domain/library/questions.js';
import { numbersIn } from '../../domain/numbers-in-text.js';
import { wordsOf } from '../../domain/text.js';
import { withBoxes } from '../library/quote-boxes.js';
import type { Hit } from '../library/search.js';
import { answerFrom, askModel, withModelRetries } from '../llm/ask-model.js';
import { type Answer, type Citation, notEnough } from './answer.js';

export type Passage = Omit<Hit, 'score'>;

export interface Asking {
  services: Services;
  runId: string;
  question: string;
  intent: Intent;
  collection?: string;
  /** Indexes the reports that are not yet in the library. */
  prepareLibrary: () => Promise<void>;
}

const LEAD_IN = { en: 'These passages bear on the question:', sv: 'De här avsnitten rör frågan:' };

const NOT_QUOTED = {
  en: "The model's answer is not shown, since it had a number that stands in none of its quotes.",
  sv: 'Modellens svar visas inte, eftersom det hade ett tal som inte står i något av dess citat.',
};
const UNCHECKED = {
  en: 'Numbers from the web are not checked against their pages.',
  sv: 'Tal från webben är inte kontrollerade mot sina sidor.',
};

const citationOf = ({ file, page, section, file_id, format }: Passage, quote: string): Citation => ({
  file,
  page,
  section,
  quote,
  file_id,
  is_pdf: format === 'pdf',
});

/** The answer when there is no model: the passages themselves. */
export async function quotePassages({ services, intent }: Asking, passages: Passage[]): Promise<Answer> {
  if (passages.length === 0) return notEnough(intent.language);
  return {
    answer: LEAD_IN[intent.language],
    answered: true,
    citations: await withBoxes(
      services,
      passages.map((passage) => citationOf(passage, passage.text)),
    ),
  };
}

const cited = z.object({
  has_enough_information: z.boolean(),
  answer: z.string(),
  citations: z.array(z.object({ passage: z.number().int(), quote: z.string() })),
});

/** A model's answer from passages. Every citation must quote a passage that it was given, and every number must stand in a quote, or the answer is not used. */
export async function answerFromPassages(
  { services, runId, question, intent }: Asking,
  passages: Passage[],
): Promise<Answer> {
  if (passages.length === 0) return notEnough(intent.language);
  const request = {
    name: 'cited_answer',
    instructions: `Answer the question in its own language, from the passages alone. Mark each claim with the position of its citation in your list, as [1]. A citation gives a passage's number and quotes it word for word. Every number in your answer must stand in one of your quotes, so work nothing out and round nothing. If the passages do not answer the question, say so with has_enough_information.`,
    data: {
      question,
      passages: passages.map(({ file, period_end, page, text }, passage) => ({
        passage,
        file,
        period_end,
        page,
        text,
      })),
    },
    schema: cited,
  };
  const spaced = (text: string) => ` ${wordsOf(text).join(' ')} `;
  const { best, error } = await withModelRetries(services, {
    async attempt(...retry): Promise<Answer & { problem?: string; hasUnquoted?: boolean }> {
      const { answer } = await askModel(services, { runId, tier: 'answer' }, request, retry);
      if (!answer?.has_enough_information) return notEnough(intent.language);
      const invented = answer.citations.filter(
        ({ passage, quote }) =>
          !wordsOf(quote).length || !spaced(passages[passage]?.text ?? '').includes(spaced(quote)),
      );
      const problem = invented.length
        ? `These quotes are not in their passages: ${JSON.stringify(invented)}`
        : answer.citations.length
          ? undefined
          : 'The answer has no citation.';
      if (problem) return { ...notEnough(intent.language), problem };
      const quotations = answer.citations.map(({ passage, quote }) => ({ ...passages[passage]!, quote }));
      const unquoted = unquotedNumbers(answer.answer, question, quotations).join('; ');
      if (unquoted)
        return {
          ...notEnough(intent.language),
          problem: `These numbers are in none of your quotes: ${unquoted}`,
          hasUnquoted: true,
        };
      return {
        answer: answer.answer,
        answered: true,
        citations: quotations.map((own) => citationOf(own, own.quote)),
      };
    },
    assess: ({ problem, answered }) => ({ success: !problem, confidence: Number(answered), note: problem }),
  });
  if (!best) throw error;
  // A model's failure makes `ask` give the answer that needs no model.
  if (best.hasUnquoted) throw new KvartalError('model_answer', NOT_QUOTED[intent.language]);
  return { answer: best.answer, answered: best.answered, citations: await withBoxes(services, best.citations) };
}

/** A model's answer from a web search. It stands only on pages that the search really opened. */
export async function answerFromWeb({ services, runId, question, intent }: Asking): Promise<Answer> {
  const { answer, sources } = await answerFrom(
    services,
    { runId, tier: 'web' },
    {
      name: 'web_answer',
      instructions:
        'Search the web and answer the question in its own language. List the pages that the answer rests on.',
      data: { question },
      schema: z.object({ answer: z.string(), source_urls: z.array(z.string()) }),
      isStrong: true,
      searchesWeb: true,
      reuse: false,
    },
  );
  const citations = answer.source_urls
    .filter((url) => sources.includes(url) && /^https?:/.test(url))
    .map((url) => ({ file: url, url, page: null, section: null, quote: '' }));
  const notes = numbersIn(answer.answer).length ? [UNCHECKED[intent.language]] : [];
  return citations.length ? { answer: answer.answer, answered: true, citations, notes } : notEnough(intent.language);
}
