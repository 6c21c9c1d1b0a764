// The year that guidance is for, and the day by which a target is to be reached.
import { says } from '../../language/word-lists.js';
import { unique } from '../../lists.js';
import { endDate, type Month, monthNumber, monthOf, type ReportPeriod, yearOf } from '../../periods.js';
import { matchesIn } from '../../text.js';

const YEAR = /(?<![\d.,])20[1-4]\d(?![.,]?\d)(?:\/(?:20)?(\d\d))?/g;

/** The end of the financial year under way, which for a year-end report is the next. */
const comingYearEnd = ({ end, monthsIntoYear }: ReportPeriod): Month => end + 12 - (monthsIntoYear % 12);

const endOfYear = ([printed, second]: RegExpExecArray, period: ReportPeriod): Month =>
  monthOf(second ? 2000 + Number(second) : Number(printed), monthNumber(comingYearEnd(period)));

/** Guidance is for the year that the nearest text names. A year that is over, or a choice of two, gives none. */
export function guidedYearIn(texts: string[], period: ReportPeriod): string | undefined {
  const coming = comingYearEnd(period);
  for (const text of texts) {
    const named = unique(matchesIn(text, YEAR).map((found) => endOfYear(found, period)));
    const ahead = named.filter((end) => end > period.end);
    if (named.length) return ahead.length === 1 && ahead[0]! <= coming + 12 ? endDate(ahead[0]!) : undefined;
    if (says(text, 'commitment_next_year')) return endDate(period.monthsIntoYear === 12 ? coming : coming + 12);
  }
  return undefined;
}

export const namesYear = (text: string): boolean => matchesIn(text, YEAR).length > 0;

export const yearUnderWay = (period: ReportPeriod): string => endDate(comingYearEnd(period));

/** "By the end of 2029". */
export function deadlineIn(text: string, period: ReportPeriod): string | undefined {
  const found = matchesIn(text, YEAR).find(
    ({ index, 0: year }) =>
      says(text.slice(0, index), 'commitment_deadline') && !/^ ?[-–] ?\d/.test(text.slice(index + year.length)),
  );
  const end = found && endOfYear(found, period);
  return end && yearOf(end) >= yearOf(period.end) ? endDate(end) : undefined;
}
