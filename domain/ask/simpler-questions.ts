// Questions that ask for less than one that has no answer.
import type { Company } from '../companies.js';
import { BREAKDOWN_NAMES } from '../figures/breakdown.js';
import type { Query } from '../figures/query.js';
import { isOnly } from '../language/word-lists.js';
import type { Measure } from '../mart/measures.js';
import { quarterLabel } from '../periods.js';
import { type Language, wordsOf } from '../text.js';
import { WORDS } from './answer-words.js';

interface Asked {
  query: Query;
  companies: Company[];
  unused: string[];
  language: Language;
}

const joined = (...parts: (string | null | undefined)[]): string => parts.filter(Boolean).join(' ');
const whoOf = ({ companies, query }: Asked): string =>
  [...companies.map(({ name }) => name), ...query.groups].join(', ');

const whatOf = ({ query: { measures: keys, breakdown }, language }: Asked, measures: Measure[]): string =>
  joined(
    keys.flatMap((key) => measures.find((own) => own.key === key)?.name[language] ?? []).join(', '),
    breakdown && BREAKDOWN_NAMES[breakdown.kind][language],
  );

const whenOf = ({ periods }: Query): string =>
  periods.flatMap(({ end, is_year }) => (end ? (is_year ? end.slice(0, 4) : quarterLabel(end)) : [])).join(', ');

/** Without the words that had no place, and the small words that led up to them. */
function withoutUnused(question: string, unused: string[]): string {
  const kept: string[] = [];
  for (const word of question.replace(/\?/g, '').split(/\s+/)) {
    if (!word.match(/[\p{L}\p{N}]+|%/gu)?.some((own) => unused.includes(own))) kept.push(word);
    else while (kept.length && isOnly(kept.at(-1)!, 'ask_filler')) kept.pop();
  }
  return kept.join(' ');
}

/** The measures whose names are a part of another's, as value changes are of unrealised value changes. */
function broaderThan(name: string, measures: Measure[], language: Language): string[] {
  const words = wordsOf(name);
  const names = measures.map((own) => own.name[language]);
  return names.filter((own) => wordsOf(own).every((word) => words.includes(word))).sort((a, b) => b.length - a.length);
}

/** The same measures or broader ones, the likest question first. */
export function simplerQuestions(question: string, asked: Asked, measures: Measure[]): string[] {
  const { query, unused } = asked;
  const [who, what] = [whoOf(asked), whatOf(asked, measures)];
  if (!what) return [];
  const doesMore = query.order ?? query.aggregate ?? query.series ?? query.change ?? query.filters[0];
  return [
    ...(unused.length && doesMore ? [withoutUnused(question, unused)] : []),
    joined(who, what, query.breakdown?.member, whenOf(query)),
    joined(who, what),
    ...broaderThan(what, measures, asked.language).map((name) => joined(who, name)),
  ];
}

export const aboutRow = (asked: Asked, label: string): string => joined(whoOf(asked), label);

/** The company's key figures, or else every company's figure. */
export function widerQuestions(asked: Asked, measures: Measure[]): string[] {
  const { companies, query, language } = asked;
  const keyFigures = companies.length === 1 ? joined(whoOf(asked), WORDS[language].keyFigures) : '';
  return [keyFigures && joined(keyFigures, whenOf(query)), keyFigures, whatOf(asked, measures)].filter(Boolean);
}
