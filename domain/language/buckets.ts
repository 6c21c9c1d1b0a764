// The labels of a maturity ladder: "2027", "1–2 years", "> 5 år", "2031 or later", "Rörligt".
import { memoize } from '../lists.js';
import { fold } from '../text.js';
import { isOnly, oncePerWordLists, says, sourceOf, termOf, without } from './word-lists.js';

/** A bucket as its label gives it. An end that is missing is the neighbouring bucket's, or open. */
export interface Bucket {
  /** `bare` is a span with no unit, and `rest` is a label with no number. */
  unit: 'calendar' | 'years' | 'months' | 'bare' | 'floating' | 'rest';
  /** It begins when this calendar year, or this many years or months, have passed. */
  after?: number;
  until?: number;
}

const MAX_LETTERS = 45;
const MAX_YEARS = 30;
const NUMBER_LISTS = ['bucket_number_1', 'bucket_number_2', 'bucket_number_3', 'bucket_number_4', 'bucket_number_5'];
const WORD_LISTS = [
  'bucket_within',
  'bucket_beyond',
  'bucket_onwards',
  'bucket_years',
  'bucket_months',
  'bucket_filler',
];
const FOOTNOTE_MARK = /\*+|(?<=[a-z+]|20\d\d) ?\(?\d\)$|\s\)$/g;
// An interim report's first bucket may be what is left of its year: "Q4 2025", "2025 (Q3–Q4)".
const REST_OF_YEAR = /\(?\b(?:(?:(?:q|kv\.? ?)[23] ?- ?(?:q|kv\.? ?)?|q|kv\.? ?)4|h2)\b\)?/;

/** The same by its months: "2025 (jul–dec)". */
function monthsLeftOfYear(): RegExp {
  const first = termOf(
    'february',
    'march',
    'april',
    'may',
    'june',
    'july',
    'august',
    'september',
    'october',
    'november',
  );
  return new RegExp(String.raw`\(?\b${first}\.? ?- ?${termOf('december')}\b\.?\)?`);
}

const isYear = (number: number): boolean => number >= 1990 && number < 2080;

function bucketOfNumbers(text: string, numbers: number[]): Bucket | undefined {
  const [first, second] = numbers as [number, number?];
  const isCalendar = isYear(first);
  const named = says(text, 'bucket_months') ? 'months' : says(text, 'bucket_years') ? 'years' : 'bare';
  const unit = isCalendar ? 'calendar' : named;
  if (!isCalendar && Math.max(...numbers) > MAX_YEARS * (unit === 'months' ? 12 : 1)) return undefined;
  // A calendar year is a part of the bucket that it opens.
  const start = isCalendar ? first - 1 : first;
  if (second !== undefined) {
    const until = isCalendar && second < 100 ? 2000 + second : second;
    return until > first && isYear(until) === isCalendar ? { unit, after: start, until } : undefined;
  }
  if (/[<≤]|^ ?-/.test(text) || says(text, 'bucket_within'))
    return unit === 'bare' && text.startsWith('-') ? undefined : { unit, until: first };
  if (/\d ?[-+>]|[≥+]|>=|[a-z] ?-$/.test(text)) return { unit, after: start };
  const isBeyond = says(text, 'bucket_beyond') && /[a-z].*\d/.test(without(text, 'bucket_years'));
  if (text.includes('>') || isBeyond) return { unit, after: first };
  if (says(text, 'bucket_onwards')) return { unit, after: start };
  if (unit === 'bare') return undefined;
  return isCalendar ? { unit, after: start, until: first } : { unit, until: first };
}

const bucketReader = oncePerWordLists(() => {
  const numberWords = NUMBER_LISTS.map((list) => new RegExp(sourceOf(list), 'g'));
  const known = new RegExp(WORD_LISTS.map((list) => sourceOf(list)).join('|'), 'g');
  const cue = new RegExp(
    String.raw`\d|${['bucket_onwards', 'bucket_floating', 'bucket_years'].map((list) => sourceOf(list)).join('|')}`,
  );
  const monthsLeft = monthsLeftOfYear();
  return memoize((label): Bucket | undefined => {
    const printed = fold(label).replace(REST_OF_YEAR, '').replace(monthsLeft, '').replace(FOOTNOTE_MARK, '').trim();
    if (!cue.test(printed) || /\d[.,:/ ] ?\d|%/.test(printed)) return undefined;
    if (isOnly(printed, 'bucket_floating')) return { unit: 'floating' };
    const text = numberWords.reduce((rest, word, at) => rest.replace(word, String(at + 1)), printed);
    if (/[a-z]/.test(text.replace(known, ''))) return undefined;
    const numbers = (text.match(/\d+/g) ?? []).map(Number);
    if (numbers.length === 0) return says(text, 'bucket_onwards') ? { unit: 'rest' } : undefined;
    return numbers.length <= 2 ? bucketOfNumbers(text, numbers) : undefined;
  });
});

/** The bucket that a label names, if it names nothing else. */
export const readBucket = (label: string): Bucket | undefined =>
  label.length <= MAX_LETTERS ? bucketReader()(label) : undefined;

/** True when one bucket can be the next after another. */
export function follows(before: Bucket, next: Bucket): boolean {
  if (before.unit === 'floating') return next.unit !== 'floating';
  if (before.until === undefined || next.unit === 'floating') return false;
  if (next.unit === 'rest') return true;
  if ((before.unit === 'calendar') !== (next.unit === 'calendar')) return false;
  const inYears = ({ unit }: Bucket, count: number) => (unit === 'months' ? count / 12 : count);
  const end = inYears(before, before.until);
  return next.after === undefined ? inYears(next, next.until!) > end : inYears(next, next.after) >= end;
}
