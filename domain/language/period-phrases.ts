import { memoize } from '../lists.js';
import { type Month, monthNumber, monthOf, type ReportPeriod, yearOf } from '../periods.js';
import { fold, holds, singleSpaced } from '../text.js';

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

/** A column's or a sentence's period. Without `months` it is only a date. */
export interface Span {
  end: Month;
  months?: number;
  rolling?: boolean;
}

const MONTHS = [
  'jan(?:uari|uary)?',
  'feb(?:r|ruari|ruary)?',
  'mar(?:s|ch)?',
  'apr(?:il)?',
  'ma[jy]',
  'jun[ie]?',
  'jul[iy]?',
  'aug(?:usti?)?',
  'sep(?:t|tember)?',
  'o[kc]t(?:ober)?',
  'nov(?:ember)?',
  'dec(?:ember)?',
];
const MONTH = `(?:${MONTHS.join('|')})`;
const MONTH_PATTERNS = MONTHS.map((source) => new RegExp(`^${source}$`));
const ORDINALS = ['forsta|first|1st', 'andra|second|2nd', 'tredje|third|3rd', 'fjarde|fourth|4th', 'femte|fifth'];
const COUNTS: Record<string, number> = { tre: 3, three: 3, sex: 6, six: 6, nio: 9, nine: 9, tolv: 12, twelve: 12 };
const YEAR = String.raw`(?:19[89]|20[0-6])\d`;
const Q = String.raw`(?:q|kv\.?|kvartal|quarter) ?`;

const fullYear = (digits: string): number => Number(digits.length === 2 ? `20${digits}` : digits);
const monthNamed = (name: string): number => MONTH_PATTERNS.findIndex((pattern) => pattern.test(name)) + 1;

type Rule = [pattern: RegExp, read: (phrase: PeriodPhrase, ...groups: string[]) => unknown];
const rule = (source: string, read: Rule[1]): Rule => [new RegExp(`(?<![a-z\\d])(?:${source})(?![a-z\\d])`, 'g'), read];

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

const MM = '(0[1-9]|1[0-2])';
const DD = String.raw`(0[1-9]|[12]\d|3[01])`;
const SHORT_YEAR = String.raw`(?:[ '/-]{1,2}([0-3]\d)(?![ -]?(?:man|mon|m\b)|[/.,]\d))?`;
const RULES: Rule[] = [
  rule(String.raw`(${MONTH})\.? 0?1 ?- ?(${MONTH})\.? (2[89]|3[01])(?:,|(?= ${YEAR}))`, (p, first, last, d) => {
    addDate(p, undefined, monthNamed(first));
    addDate(p, undefined, monthNamed(last), d);
  }),
  rule(String.raw`(?<![-./])(1|4|7|10)-(3|6|9|12)/(${YEAR})`, (p, first, last, y) => {
    addDate(p, undefined, first);
    addDate(p, y, last);
  }),
  rule(String.raw`([12]\d)(01|04|07|10) ?- ?([12]\d)(03|06|09|12)(?<!20\d\d)`, (p, y, first, y2, last) => {
    addDate(p, y, first);
    addDate(p, y2, last);
  }),
  rule(String.raw`([369])m ?(${YEAR}|[12]\d)`, (p, months, y) => addQuarters(p, 1, +months / 3, y)),
  rule(String.raw`(${YEAR})[-./ ]?${MM}[-./ ]?${DD}`, (p, y, m, d) => addDate(p, y, m, d)),
  rule(String.raw`(\d\d?)[-./](0?[1-9]|1[0-2])[-./](${YEAR})`, (p, d, m, y) => addDate(p, y, m, d)),
  rule(String.raw`${MM}/(2[89]|3[01])/(${YEAR})`, (p, m, d, y) => addDate(p, y, m, d)),
  rule(String.raw`([0-3]\d)-?${MM}-?(01|2[89]|3[01])`, (p, y, m, d) => addDate(p, y, m, d)),
  rule(String.raw`(${YEAR})-(0[369])|(${YEAR})-(12)(?<!2011-12)`, (p, y, m, y2, m2) => addDate(p, y ?? y2, m ?? m2)),
  rule(String.raw`(0?1|2[89]|3[01])[/.](0?[1-9]|1[0-2])(?:[/.](\d\d))?`, (p, d, m, y) => addDate(p, y, m, d)),
  rule(
    String.raw`r ?12m?|ltm|rtm|ttm|(?:rullande|rolling|trailing|senaste|last|past)[ -]?(?:12|tolv|twelve|4|fyra|four)` +
      String.raw`[ -]?(?:man[a-z]*|months?|m|kv[a-z]*|quarters)?|rullande(?: ar[a-z]*| helar)?|rolling(?: year| annual)?|rull`,
    (p) => (p.rolling = true),
  ),
  rule(
    String.raw`(?:forsta |first )?(\d\d?|${Object.keys(COUNTS).join('|')})[ -]?(?:forsta )?(?:man(?:ader(?:na|s)?)?|months?|mths?|mos)|(3|6|9|12)m`,
    (p, count, short) => (p.length = COUNTS[count] ?? Number(count ?? short)),
  ),
  rule(String.raw`niomanaders[a-z]*`, (p) => (p.length = 9)),
  rule(String.raw`${Q}([1-5]) ?- ?(?:${Q})?([1-5])${SHORT_YEAR}`, (p, a, b, y) => addQuarters(p, +a, +b, y)),
  rule(String.raw`(${YEAR})(?: ?q|:q?)([1-5])`, (p, y, q) => addQuarters(p, +q, +q, y)),
  rule(String.raw`(?:${Q}([1-5])|([1-4])q)(?:(${YEAR}|[0-3]\d)|${SHORT_YEAR})`, (p, q, q2, y, y2) =>
    addQuarters(p, +(q ?? q2), +(q ?? q2), y ?? y2),
  ),
  rule(String.raw`kv\.? ?(iv|i{1,3})`, (p, roman) => addQuarters(p, roman === 'iv' ? 4 : roman.length)),
  ...ORDINALS.map((words, index) =>
    rule(`(?:${words})[ -](?:kvartal(?:ets?)?|quarter)`, (p) => addQuarters(p, index + 1)),
  ),
  rule(String.raw`(?:h2|andra halvaret|second half)${SHORT_YEAR}`, (p, y) => addQuarters(p, 3, 4, y)),
  rule(
    String.raw`(?:h1|1h|(?:forsta )?halvar(?:et|srapport(?:en)?)?|(?:first )?half[ -]year|first half)${SHORT_YEAR}`,
    (p, y) => addQuarters(p, 1, 2, y),
  ),
  rule(String.raw`(${MONTH})\.?[ '-]{0,2}([12]\d) ?- ?(${MONTH})\.?[ '-]{0,2}([12]\d)`, (p, first, y, last, y2) => {
    addDate(p, y, monthNamed(first));
    addDate(p, y2, monthNamed(last));
  }),
  rule(
    String.raw`(?:(?<!\d\d/|20\d\d-(?!2[89]|3[01]))(\d\d?)(?:st|th|:e)?[ .-]{0,2})?(${MONTH})\.?` +
      String.raw`(?:([ '-]{1,2})(\d\d?)(?:st|th)?(?![ .-]{0,2}${MONTH}|/\d\d))?`,
    (p, before, name, mark, after) => {
      const isDay = !before && mark === ' ' && /^(0?1|2[89]|3[01])$/.test(after);
      addDate(p, !isDay && after?.length === 2 ? after : undefined, monthNamed(name), isDay ? after : before);
    },
  ),
  rule(
    String.raw`(?:helar(?:et)?|full[ -]?year|fy|rakenskapsar(?:et)?|(?:financial|fiscal) year)(?: ?(${YEAR})(?!/)|(\d\d))?`,
    (p, long, short) => {
      p.length ??= 12;
      if (long ?? short) p.years.push(fullYear(long ?? short));
    },
  ),
  rule(
    'ytd|year[ -]to[ -]date|hittills i ar|so far this year|ack|ackumulera(?:t|de?)|accumulated|acc|delar(?:et)?',
    (p) => (p.toDate = true),
  ),
  rule("kvartal(?:ets?)?|quarter(?:'s)?|kv", (p) => (p.length ??= 3)),
  rule(String.raw`(${YEAR}) ?[/-] ?(${YEAR}|\d\d)|(\d\d)/(\d\d)`, (p, a, b, c, d) => {
    p.years.push(fullYear(a ?? c), fullYear(b ?? d));
    p.isSplitYear = true;
  }),
  rule(`(${YEAR})`, (p, year) => p.years.push(Number(year))),
];

// Most labels say nothing about time, and are spared the rules.
const TIME_WORD = new RegExp(
  String.raw`\d|\b(?:${MONTH}|[lrt]tm|fy|ytd|ack|acc|kv)\b|rull|rolling|kvartal|quarter|ma?o?n(?:ad|th)|halv|half|helar|delar|hittills|year|rakenskaps|ac+k?umul|tolv|twelve`,
);

/** Reads the time words of a text. */
export const readPeriodPhrase = memoize((text): PeriodPhrase => {
  const phrase: PeriodPhrase = { years: [], months: [], rest: '' };
  let rest = fold(text).replace(/(?<=[a-z]|\b20\d\d)\d\)|\s\d\)|\*+/g, ' ');
  for (const [pattern, read] of TIME_WORD.test(rest) ? RULES : []) {
    if (!holds(rest, pattern)) continue;
    rest = rest.replace(pattern, (_found: string, ...groups: string[]) => {
      read(phrase, ...groups);
      return ' ';
    });
  }
  phrase.rest = singleSpaced(rest).trim();
  return phrase;
});

/** True when the phrase says which part of a year it means. */
export const namesSpan = (phrase: PeriodPhrase): boolean =>
  phrase.months.length > 0 || Boolean(phrase.quarters ?? phrase.length ?? phrase.rolling ?? phrase.toDate);

/** True when the phrase says anything about time. */
export const namesPeriod = (phrase: PeriodPhrase): boolean => phrase.years.length > 0 || namesSpan(phrase);

/** True when a text says anything about time. */
export const mentionsPeriod = (text: string): boolean => namesPeriod(readPeriodPhrase(text));

/** "2024/25 sep–nov" names a financial year: months that do not cross New Year may lie in either of its years. */
const isInEitherYear = ({ isSplitYear, years, months, rolling, length }: PeriodPhrase): boolean =>
  Boolean(isSplitYear) &&
  years[1] === years[0]! + 1 &&
  years.length === 2 &&
  months[0]! <= months.at(-1)! &&
  !rolling &&
  length !== 12;

/** Every period that a phrase's months may mean, latest first, to someone who does not know the financial year. */
export function possibleSpans(phrase: PeriodPhrase): Span[] {
  const readings = isInEitherYear(phrase)
    ? phrase.years.toReversed().map((year) => ({ ...phrase, years: [year] }))
    : [phrase];
  return readings.flatMap((reading) => calendarSpan(reading) ?? []);
}

/** Puts months under a split year in their calendar year. Only a broken year is named so; otherwise it is a long one. */
function inFinancialYear(phrase: PeriodPhrase, report: ReportPeriod): PeriodPhrase {
  if (!isInEitherYear(phrase)) return phrase;
  const firstMonth = monthNumber(report.end - report.monthsIntoYear + 1);
  if (firstMonth === 1 || report.monthsIntoYear > 12) return { ...phrase, isSplitYear: false };
  return { ...phrase, years: [phrase.years[phrase.months.at(-1)! >= firstMonth ? 0 : 1]!] };
}

/** The period of a phrase that names its months, which needs no knowledge of the financial year. */
export function calendarSpan(phrase: PeriodPhrase, fallbackYear?: number): Span | undefined {
  const { years, months, day } = phrase;
  const [first, last] = [months[0], months.at(-1)];
  const year = years.length ? Math.max(...years) : fallbackYear;
  if (!first || !last || !year || months.length > 2 || (day !== undefined && day < 28)) return undefined;
  const yearsApart = years.length ? year - Math.min(...years) : 0;
  if (yearsApart > 1 || isInEitherYear(phrase)) return undefined;
  const end = monthOf(year, last);
  if (months.length === 1) return { end, months: phrase.rolling ? 12 : phrase.length, rolling: phrase.rolling };
  const length = ((last - first + 12) % 12) + 1;
  const extended = yearsApart === 1 && first <= last;
  if (extended && length > 6) return undefined;
  return { end, months: extended ? length + 12 : length, rolling: phrase.rolling };
}

/** The period a phrase means in a given report. Without a year it means the report's own. */
export function resolveSpan(phrase: PeriodPhrase, report: ReportPeriod): Span | undefined {
  const { years, quarters, rolling, toDate } = phrase;
  if (phrase.months.length) {
    const latest = yearOf(report.end) - (phrase.months.at(-1)! > monthNumber(report.end) ? 1 : 0);
    const span = calendarSpan(inFinancialYear(phrase, report), latest);
    if (span && rolling) return { ...span, months: 12 };
    return span && !span.months && quarters ? { ...span, months: (quarters[1] - quarters[0] + 1) * 3 } : span;
  }
  if (!namesPeriod(phrase) || Math.max(...years) - Math.min(...years) > 1) return undefined;
  const yearBefore = report.end - report.monthsIntoYear;
  const isCalendarYear = monthNumber(yearBefore) === 12;
  const isSplit = new Set(years).size > 1;
  const year = years.length ? Math.max(...years) : undefined;
  // In a broken year a lone "2025" beside a quarter could be the calendar's or the company's, so only its own is safe.
  const namedYear = yearOf(isCalendarYear || isSplit ? yearBefore + 12 : report.end);
  const shift = year === undefined ? 0 : (year - namedYear) * 12;
  if (quarters) {
    const end = yearBefore + shift + quarters[1] * 3;
    if (!isCalendarYear && !isSplit && end - shift !== report.end) return undefined;
    if (rolling) return { end, months: 12, rolling };
    return { end, months: toDate ? quarters[1] * 3 : (phrase.length ?? (quarters[1] - quarters[0] + 1) * 3) };
  }
  if (isSplit && !rolling && !phrase.isSplitYear) return undefined;
  if (rolling || (isSplit && isCalendarYear)) {
    return { end: report.end + ((year ?? yearOf(report.end)) - yearOf(report.end)) * 12, months: 12, rolling: true };
  }
  if (toDate) return { end: report.end + shift, months: report.monthsIntoYear };
  if (phrase.length && phrase.length < 12) {
    return {
      end: phrase.length === 3 ? report.end + shift : yearBefore + shift + phrase.length,
      months: phrase.length,
    };
  }
  if (year === undefined) return report.monthsIntoYear === 12 ? { end: report.end, months: 12 } : undefined;
  return { end: monthOf(year, monthNumber(yearBefore)), months: 12 };
}
