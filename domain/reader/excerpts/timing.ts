// When a sentence says that its event took place.
import { says } from '../../language/word-lists.js';
import { monthNumber, monthOf, type ReportPeriod, yearOf } from '../../periods.js';

export type Timing = 'past_year' | 'earlier' | 'year' | 'quarter' | 'after';

// prettier-ignore
export const MONTHS = [
  'january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november', 'december',
] as const;
export const QUARTERS = ['excerpt_quarter_1', 'excerpt_quarter_2', 'excerpt_quarter_3', 'excerpt_quarter_4'] as const;

// A later date is more often when a loan falls due, or when a buyer takes over.
const OPENING_LETTERS = 45;
const MAX_MONTHS_TO_PUBLISH = 2;

export const yearsIn = (text: string): number[] =>
  (text.match(/(?<![\d,.])(?:19|20)\d\d(?!\d|[,.]\d)/g) ?? []).map(Number);

function timingOfMonth(opening: string, period: ReportPeriod): Timing | undefined {
  const number = MONTHS.findIndex((month) => says(opening, month)) + 1;
  if (!number) return undefined;
  const [year] = yearsIn(opening);
  const monthsBack = (monthNumber(period.end) - number + 12) % 12;
  if (year && monthOf(year, number) > period.end) return 'after';
  if (monthsBack < 3) return 'quarter';
  if (monthsBack < period.monthsIntoYear) return 'earlier';
  return monthsBack >= 12 - MAX_MONTHS_TO_PUBLISH ? 'after' : 'past_year';
}

export function timingOf(sentence: string, period: ReportPeriod): Timing | undefined {
  if (says(sentence, 'excerpt_after')) return 'after';
  const years = yearsIn(sentence.replace(/\([^()]*\)/g, ''));
  if (years.length && Math.max(...years) < yearOf(period.end - period.monthsIntoYear + 1)) return 'past_year';
  const named = QUARTERS.findLastIndex((quarter) => says(sentence, quarter)) + 1;
  const own = Math.ceil(period.monthsIntoYear / 3);
  if (named && named <= own) return named === own ? 'quarter' : 'earlier';
  const ofMonth = timingOfMonth(sentence.slice(0, OPENING_LETTERS).replace(/(?<=.{40}) \S*$/, ''), period);
  if (ofMonth) return ofMonth;
  if (says(sentence, 'excerpt_in_quarter')) return 'quarter';
  return says(sentence, 'excerpt_in_year') ? 'year' : undefined;
}

/** True if a quote's words, or else the timing of its section, or a month that it names, put it in the report's quarter. */
export const isOfQuarter = (quote: string, ofSection: Timing | undefined, period: ReportPeriod): boolean =>
  (timingOf(quote, period) ?? ofSection ?? timingOfMonth(quote, period)) === 'quarter';
