import { memoize } from '../lists.js';
import { type Month, monthNumber, monthOf, type ReportPeriod, yearOf } from '../periods.js';
import { fold, holds, singleSpaced } from '../text.js';
import { type PeriodPhrase, periodRules, timeWord } from './period-rules.js';
import { oncePerWordLists } from './word-lists.js';

export type { PeriodPhrase };

/** A column's or a sentence's period. Without `months` it is only a date. */
export interface Span {
  end: Month;
  months?: number;
  rolling?: boolean;
}

const FOOTNOTE_MARKS = /(?<=[a-z]|\b20\d\d)\d\)|\s\d\)|\*+/g;

const phraseReader = oncePerWordLists(() => {
  const [rules, mayNamePeriod] = [periodRules(), timeWord()];
  return memoize((text): PeriodPhrase => {
    const phrase: PeriodPhrase = { years: [], months: [], rest: '' };
    let rest = fold(text).replace(FOOTNOTE_MARKS, ' ');
    for (const { pattern, read } of mayNamePeriod.test(rest) ? rules : []) {
      if (!holds(rest, pattern)) continue;
      rest = rest.replace(pattern, (_found: string, ...groups: string[]) => {
        read(phrase, ...groups);
        return ' ';
      });
    }
    phrase.rest = singleSpaced(rest).trim();
    return phrase;
  });
});

/** Reads the time words of a text. */
export const readPeriodPhrase = (text: string): PeriodPhrase => phraseReader()(text);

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
  const isOwnLongYear = report.monthsIntoYear > 12 && isSplit && !rolling && year === yearOf(report.end);
  if (isOwnLongYear) return { end: report.end, months: report.monthsIntoYear };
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
