import type { Services } from '../../adapters/services.js';
import { type AnswerLine, answerLines } from '../../domain/ask/answer-lines.js';
import { breakdownLines } from '../../domain/ask/breakdown-lines.js';
import { isLadder } from '../../domain/ask/named-breakdowns.js';
import { readingText } from '../../domain/ask/wording.js';
import type { Breakdowns } from '../../domain/figures/breakdown.js';
import { type Figures, isFigure } from '../../domain/figures/cell.js';
import type { Query } from '../../domain/figures/query.js';
import { unique } from '../../domain/lists.js';
import { DEBT_DUE } from '../../domain/mart/credit-measures.js';
import { measuresOf } from '../../domain/mart/measures.js';
import type { Language } from '../../domain/text.js';
import { printedInputs } from '../brief/cite.js';
import { breakdownsFor, memberMeasuresOf } from '../figures/breakdowns.js';
import { figuresFor, measureOf } from '../figures/figures.js';
import { type Answer, type Citation, citationOf, notEnough } from './answer.js';
import { nearRowNotes, unfoundIn } from './near-rows.js';

/** Tracing a derived figure takes several queries, so a long history is left to the page's evidence. */
const MOST_TRACED_LINES = 12;

/** "NRV" is often said of the figure per share, and many reports print no other. */
async function figuresOrPerShare(services: Services, query: Query): Promise<Figures> {
  const found = await figuresFor(services, query);
  const has = ({ cells }: Figures, key: string) => cells.some((cell) => cell.metric === key && isFigure(cell));
  const keys = measuresOf(services.catalogue).map(({ key }) => key);
  const measures = query.measures.map((key) =>
    keys.includes(`${key}_per_share`) && !has(found, key) ? `${key}_per_share` : key,
  );
  if (query.filters.length || measures.join() === query.measures.join()) return found;
  const perShare = await figuresFor(services, { ...query, measures: unique(measures) });
  return measures.every((key) => query.measures.includes(key) || has(perShare, key)) ? perShare : found;
}

/** Where no bucket ends a year ahead, the ladder itself is the most that can be said of what is due by then. */
async function laddersBeside(services: Services, { query, cells }: Figures, language: Language): Promise<AnswerLine[]> {
  const lacking = cells.filter((cell) => cell.metric === DEBT_DUE && !isFigure(cell)).map((cell) => cell.company_id);
  const companies = query.companies.filter((id) => lacking.includes(id));
  if (companies.length === 0) return [];
  const breakdown = { kind: 'debt_maturity' as const, member: null };
  const found = await breakdownsFor(services, {
    ...query,
    companies,
    groups: [],
    measures: ['interest_bearing_debt'],
    breakdown,
  });
  return found.tables.length ? breakdownLines(found, memberMeasuresOf(services), language).lines : [];
}

/** Where no bucket is just the year that was asked for, the whole ladder is the answer. */
async function tablesOrLadder(services: Services, query: Query): Promise<Breakdowns> {
  const found = await breakdownsFor(services, query);
  const { breakdown, periods, series } = query;
  if (found.tables.length || !breakdown?.member || !isLadder(breakdown) || series || periods.length > 1) return found;
  const whole = await breakdownsFor(services, { ...query, breakdown: { ...breakdown, member: null } });
  return whole.tables.length ? whole : found;
}

async function linesFor(services: Services, query: Query, language: Language) {
  if (query.breakdown) {
    const tables = await tablesOrLadder(services, query);
    return { query: tables.query, ...breakdownLines(tables, memberMeasuresOf(services), language) };
  }
  const found = await figuresOrPerShare(services, query);
  const { lines, notes, isAnswer } = answerLines(found, measuresOf(services.catalogue), language);
  const ladders = await laddersBeside(services, found, language);
  notes.push(...(await nearRowNotes(services, unfoundIn(found), language)));
  return { query: found.query, lines: [...lines, ...ladders], notes, isAnswer: isAnswer || ladders.length > 0 };
}

/** Answers a query with the figures that every other surface shows. */
export async function answerFromMart(services: Services, asked: Query, language: Language): Promise<Answer> {
  const { query, lines, notes, isAnswer } = await linesFor(services, asked, language);
  const citations: Citation[] = [];
  const texts: string[] = [];
  for (const [at, { text, figures }] of lines.entries()) {
    const own = figures.flatMap(({ source }) => (source ? citationOf(source) : []));
    const isWorkedOut = own.length === 0 && figures[0] && at < MOST_TRACED_LINES;
    const cited = isWorkedOut ? (await printedInputs(services, figures[0]!)).map(citationOf) : own;
    texts.push([text, ...cited.map((citation) => `[${citations.push(citation)}]`)].join(' '));
  }
  texts.push(readingText(query, (key) => measureOf(services, key), language));
  const answer = isAnswer
    ? { answer: texts.join('\n'), answered: true, citations }
    : notEnough(language, unique(texts).join(' '));
  return { ...answer, notes, query };
}
