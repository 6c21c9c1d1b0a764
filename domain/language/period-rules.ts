// How dates and periods are put together. The words come from seeds/language/periods.*.yml, and each rule has examples
// under its name in seeds/language/examples/periods.yml.
import type { ListName } from './list-names.js';
import { termOf } from './word-lists.js';

/** What a header, title or sentence says about time. `rest` holds the words that were about something else. */
export interface PeriodPhrase {
  years: number[];
  /** The years were printed as one, like "2024/25". */
  isSplitYear?: boolean;
  /** Calendar months (1–12) named, in order. Two make a range, one a date. */
  months: number[];
  /** The last day of the month that was named. */
  day?: number;
  /** Quarters of the financial year, first and last. */
  quarters?: [number, number];
  length?: number;
  rolling?: boolean;
  toDate?: boolean;
  rest: string;
}

export interface PeriodRule {
  name: string;
  /** Over folded text. */
  pattern: RegExp;
  read: (phrase: PeriodPhrase, ...groups: string[]) => unknown;
}

// prettier-ignore
export const MONTH_LISTS = [
  'january', 'february', 'march', 'april', 'may', 'june',
  'july', 'august', 'september', 'october', 'november', 'december',
] as const;
export const ORDINAL_LISTS = ['ordinal_1', 'ordinal_2', 'ordinal_3', 'ordinal_4', 'ordinal_5'] as const;
const COUNT_LISTS = ['count_3', 'count_6', 'count_9', 'count_12'] as const;

const YEAR = String.raw`(?:19[89]|20[0-6])\d`;
const MM = '(0[1-9]|1[0-2])';
const DD = String.raw`(0[1-9]|[12]\d|3[01])`;
const FIRST_OR_LAST_DAY = /^(0?1|2[89]|3[01])$/;

const rule = (name: string, source: string, read: PeriodRule['read']): PeriodRule => ({
  name,
  pattern: new RegExp(`(?<![a-z\\d])(?:${source})(?![a-z\\d])`, 'g'),
  read,
});

/** Gives the place, from 1, of the list that holds a word; 0 if none does. */
function numberAmong(lists: readonly ListName[]): (word: string) => number {
  const patterns = lists.map((list) => new RegExp(`^${termOf(list)}$`));
  return (word) => patterns.findIndex((pattern) => pattern.test(word)) + 1;
}

const fullYear = (digits: string): number => Number(digits.length === 2 ? `20${digits}` : digits);

function addDate(phrase: PeriodPhrase, year: string | undefined, month: string | number, day?: string): void {
  if (year) phrase.years.push(fullYear(year));
  phrase.months.push(Number(month));
  if (day) phrase.day = Number(day);
  else delete phrase.day;
}

function addQuarters(phrase: PeriodPhrase, first: number, last = first, year?: string): void {
  phrase.quarters = [Math.min(first, phrase.quarters?.[0] ?? first), last];
  if (year) phrase.years.push(fullYear(year));
}

function numericRules(): PeriodRule[] {
  return [
    rule('range of month numbers', String.raw`(?<![-./])(1|4|7|10)-(3|6|9|12)/(${YEAR})`, (p, first, last, y) => {
      addDate(p, undefined, first);
      addDate(p, y, last);
    }),
    rule(
      'yymm-yymm',
      String.raw`([12]\d)(01|04|07|10) ?- ?([12]\d)(03|06|09|12)(?<!20\d\d)`,
      (p, y, first, y2, last) => {
        addDate(p, y, first);
        addDate(p, y2, last);
      },
    ),
    rule('months into a year', String.raw`([369])${termOf('month_letter')} ?(${YEAR}|[12]\d)`, (p, months, y) =>
      addQuarters(p, 1, +months / 3, y),
    ),
    rule('yyyy-mm-dd', String.raw`(${YEAR})[-./ ]?${MM}[-./ ]?${DD}`, (p, y, m, d) => addDate(p, y, m, d)),
    rule('dd.mm.yyyy', String.raw`(\d\d?)[-./](0?[1-9]|1[0-2])[-./](${YEAR})`, (p, d, m, y) => addDate(p, y, m, d)),
    rule('mm/dd/yyyy', String.raw`${MM}/(2[89]|3[01])/(${YEAR})`, (p, m, d, y) => addDate(p, y, m, d)),
    rule('yy-mm-dd', String.raw`([0-3]\d)-?${MM}-?(01|2[89]|3[01])`, (p, y, m, d) => addDate(p, y, m, d)),
    rule('yyyy-mm', String.raw`(${YEAR})-(0[369])|(${YEAR})-(12)(?<!2011-12)`, (p, y, m, y2, m2) =>
      addDate(p, y ?? y2, m ?? m2),
    ),
    rule('dd/mm', String.raw`(0?1|2[89]|3[01])[/.](0?[1-9]|1[0-2])(?:[/.](\d\d))?`, (p, d, m, y) =>
      addDate(p, y, m, d),
    ),
  ];
}

function lengthRules(): PeriodRule[] {
  const yearsWorth = `(?:12|4|${termOf('count_12', 'count_4')})`;
  const first = `(?:${termOf('first_months')} )?`;
  const quartersIn = numberAmong(COUNT_LISTS);
  return [
    rule(
      'rolling year',
      `${termOf('before_rolling_count')}[ -]?${yearsWorth}[ -]?${termOf('after_rolling_count')}?|${termOf('rolling_year')}`,
      (p) => (p.rolling = true),
    ),
    rule(
      'count of months',
      String.raw`${first}(\d\d?|${termOf(...COUNT_LISTS)})[ -]?${first}${termOf('counted_months')}|(3|6|9|12)${termOf('month_letter')}`,
      (p, count, short) => (p.length = quartersIn(count ?? short) * 3 || Number(count ?? short)),
    ),
    rule('nine months', termOf('nine_months'), (p) => (p.length = 9)),
  ];
}

function quarterRules(): PeriodRule[] {
  const [quarter, letter] = [`${termOf('quarter_before_number')} ?`, termOf('quarter_letter')];
  const monthsFollow = String.raw`[ -]?(?:${termOf('month_stem')}|${termOf('month_letter')}\b)`;
  const shortYear = String.raw`(?:[ '/-]{1,2}([0-3]\d)(?!${monthsFollow}|[/.,]\d))?`;
  return [
    rule('range of quarters', `${quarter}([1-5]) ?- ?(?:${quarter})?([1-5])${shortYear}`, (p, a, b, y) =>
      addQuarters(p, +a, +b, y),
    ),
    rule('year and quarter', `(${YEAR})(?: ?${letter}|:${letter}?)([1-5])`, (p, y, q) => addQuarters(p, +q, +q, y)),
    rule(
      'numbered quarter',
      String.raw`(?:${quarter}([1-5])|([1-4])${letter})(?:(${YEAR}|[0-3]\d)|${shortYear})`,
      (p, q, q2, y, y2) => addQuarters(p, +(q ?? q2), +(q ?? q2), y ?? y2),
    ),
    rule('Roman quarter', `${termOf('quarter_before_roman')} ?(iv|i{1,3})`, (p, roman) =>
      addQuarters(p, roman === 'iv' ? 4 : roman.length),
    ),
    ...ORDINAL_LISTS.map((list, index) =>
      rule('ordinal quarter', `${termOf(list)}[ -]${termOf('quarter_word')}`, (p) => addQuarters(p, index + 1)),
    ),
    rule('second half', termOf('second_half') + shortYear, (p, y) => addQuarters(p, 3, 4, y)),
    rule('first half', termOf('first_half') + shortYear, (p, y) => addQuarters(p, 1, 2, y)),
  ];
}

function monthRules(): Record<'withDays' | 'withYears' | 'single', PeriodRule> {
  const [month, ending, numberOf] = [termOf(...MONTH_LISTS), termOf('day_ending'), numberAmong(MONTH_LISTS)];
  const monthAndYear = String.raw`(${month})\.?[ '-]{0,2}([12]\d)`;
  const dayBefore = String.raw`(?<!\d\d/|20\d\d-(?!2[89]|3[01]))(\d\d?)${ending}?[ .-]{0,2}`;
  const numberAfter = String.raw`([ '-]{1,2})(\d\d?)${ending}?(?![ .-]{0,2}${month}|/\d\d)`;
  return {
    withDays: rule(
      'range of months with days',
      String.raw`(${month})\.? 0?1 ?- ?(${month})\.? (2[89]|3[01])(?:,|(?= ${YEAR}))`,
      (p, first, last, d) => {
        addDate(p, undefined, numberOf(first));
        addDate(p, undefined, numberOf(last), d);
      },
    ),
    withYears: rule('range of months with years', `${monthAndYear} ?- ?${monthAndYear}`, (p, first, y, last, y2) => {
      addDate(p, y, numberOf(first));
      addDate(p, y2, numberOf(last));
    }),
    single: rule(
      'month',
      String.raw`(?:${dayBefore})?(${month})\.?(?:${numberAfter})?`,
      (p, before, name, mark, after) => {
        const isDay = !before && mark === ' ' && FIRST_OR_LAST_DAY.test(after);
        addDate(p, !isDay && after?.length === 2 ? after : undefined, numberOf(name), isDay ? after : before);
      },
    ),
  };
}

function yearRules(): PeriodRule[] {
  return [
    rule('whole year', String.raw`${termOf('whole_year')}(?: ?(${YEAR})(?!/)|(\d\d))?`, (p, long, short) => {
      p.length ??= 12;
      if (long ?? short) p.years.push(fullYear(long ?? short));
    }),
    rule('year to date', termOf('to_date'), (p) => (p.toDate = true)),
    rule('any quarter', termOf('quarter_word', 'quarter_alone'), (p) => (p.length ??= 3)),
    rule('split year', String.raw`(${YEAR}) ?[/-] ?(${YEAR}|\d\d)|(\d\d)/(\d\d)`, (p, a, b, c, d) => {
      p.years.push(fullYear(a ?? c), fullYear(b ?? d));
      p.isSplitYear = true;
    }),
    rule('year', `(${YEAR})`, (p, year) => p.years.push(Number(year))),
  ];
}

/** The rules in the order that they take their words. */
export function periodRules(): PeriodRule[] {
  const { withDays, withYears, single } = monthRules();
  return [withDays, ...numericRules(), ...lengthRules(), ...quarterRules(), withYears, single, ...yearRules()];
}

/** Most labels say nothing about time. Those that this does not match are spared the rules. */
export function timeWord(): RegExp {
  const parts = ['nine_months', 'first_half', 'second_half', 'quarter_word', 'quarter_alone'] as const;
  const words = termOf(...MONTH_LISTS, ...parts, 'rolling_year', 'whole_year', 'to_date');
  return new RegExp(String.raw`\d|\b${words}\b|${termOf('time_stems')}`);
}
