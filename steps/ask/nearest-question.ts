// What to offer in place of a question that has no answer. It is only offered, since it asks for something else.
import type { Services } from '../../adapters/services.js';
import { withYearAsBucket } from '../../domain/ask/named-breakdowns.js';
import { aboutRow, simplerQuestions, widerQuestions } from '../../domain/ask/simpler-questions.js';
import type { Intent } from '../../domain/library/questions.js';
import { unique } from '../../domain/lists.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { nearestRows } from '../series/nearest.js';
import { answerByRules } from './by-rules.js';
import { answerFromRows } from './from-rows.js';
import { isUnderstood, type QuestionReader } from './question-reader.js';

async function hasAnswer(services: Services, reader: QuestionReader, question: string): Promise<boolean> {
  const intent = reader.read(question);
  if (!isUnderstood(intent)) return Boolean(await answerFromRows(services, reader, question, intent));
  return (await answerByRules(services, { ...intent, query: withYearAsBucket(intent.query, reader.latest) })).answered;
}

async function rowQuestions(services: Services, intent: Intent): Promise<string[]> {
  const { companies, unused, query } = intent;
  if (companies.length !== 1 || unused.length + query.measures.length === 0) return [];
  const rows = await nearestRows(services, companies[0]!.id, { words: unused.join(' '), metric: query.measures[0] });
  return rows.map(({ label }) => aboutRow(intent, label));
}

/** The first of some ever less like questions that the mart answers. No model is called. */
export async function nearestQuestion(
  services: Services,
  reader: QuestionReader,
  question: string,
  intent: Intent,
): Promise<string | undefined> {
  const measures = measuresOf(services.catalogue);
  async function firstAnswered(questions: string[]): Promise<string | undefined> {
    for (const own of unique(questions)) if (own !== question && (await hasAnswer(services, reader, own))) return own;
    return undefined;
  }
  return (
    (await firstAnswered(simplerQuestions(question, intent, measures))) ??
    (await firstAnswered([...(await rowQuestions(services, intent)), ...widerQuestions(intent, measures)]))
  );
}
