import { UsageError } from './errors.js';

export type Basis = 'quarter' | 'ytd' | 'r12' | 'instant';

/** A calendar month as one number (year × 12 + month − 1), so that periods are plain arithmetic. */
export type Month = number;

/** A report's place in its company's financial year. */
export interface ReportPeriod {
  end: Month;
  /** Months since the financial year began: 3, 6, 9 or 12, or more in an extended year. */
  monthsIntoYear: number;
}

export const monthOf = (year: number, month: number): Month => year * 12 + month - 1;
export const yearOf = (month: Month): number => Math.floor(month / 12);
export const monthNumber = (month: Month): number => (month % 12) + 1;

const endDates = new Map<Month, string>();

/** The last day of a month, as an ISO date. */
export function endDate(month: Month): string {
  // A query over the sector asks for the same few months many thousand times.
  if (!endDates.has(month))
    endDates.set(month, new Date(Date.UTC(yearOf(month), monthNumber(month), 0)).toISOString().slice(0, 10));
  return endDates.get(month)!;
}

/** The month that an ISO date lies in. */
export const monthOfDate = (date: string): Month => monthOf(Number(date.slice(0, 4)), Number(date.slice(5, 7)));

/** The calendar quarter that a date lies in, as "2025Q3". */
export const quarterLabel = (date: string): string => `${date.slice(0, 4)}Q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;

/** The end of the calendar quarter that a date lies in. */
export const quarterEndOf = (date: string): string => endDate(Math.floor(monthOfDate(date) / 3) * 3 + 2);

/** How far into its financial year another month lies. */
export function monthsIntoYear(month: Month, report: ReportPeriod): number {
  const sinceStart = month - (report.end - report.monthsIntoYear);
  return sinceStart > 0 ? sinceStart : 12 - (-sinceStart % 12);
}

/** The bases that a span of months has: a first quarter is both a quarter and a year to date. */
export function basesOf(end: Month, months: number, report: ReportPeriod): Basis[] {
  const toDate = months === monthsIntoYear(end, report);
  if (months === 3) return toDate ? ['quarter', 'ytd'] : ['quarter'];
  if (toDate) return ['ytd'];
  return months === 12 ? ['r12'] : [];
}

export const daysBetween = (first: string, last: string): number => (Date.parse(last) - Date.parse(first)) / 864e5;

export const isMonthEnd = (date: string): boolean => endDate(monthOfDate(date)) === date;

/** The end date of a period as a person types it: 2025Q3, "Q3 2025", 2025FY or 2025-09-30. */
export function parsePeriod(text: string): string {
  const typed = text.trim().toUpperCase();
  const quarter = /^(?:(?<a>\d{4})[ -]?Q(?<b>[1-4])|Q(?<c>[1-4])[ -]?(?<d>\d{4}))$/.exec(typed)?.groups;
  const year = Number(quarter?.a ?? quarter?.d ?? /^(?:FY ?)?(\d{4})/.exec(typed)?.[1]);
  if (year >= 1980 && year < 2100) {
    if (quarter) return endDate(monthOf(year, Number(quarter.b ?? quarter.c) * 3));
    if (/^(\d{4} ?FY|FY ?\d{4})$/.test(typed)) return `${year}-12-31`;
    if (/^\d{4}-\d\d-\d\d$/.test(typed) && isMonthEnd(typed)) return typed;
  }
  throw new UsageError(`"${text}" is not a period. Write a quarter such as 2025Q3, or the last day of a month.`);
}

/** Every quarter end from one date to another, both included. */
export function quartersBetween(first: string, last: string): string[] {
  const count = Math.floor((monthOfDate(last) - monthOfDate(first)) / 3) + 1;
  return Array.from({ length: Math.max(count, 0) }, (_, index) => endDate(monthOfDate(first) + index * 3));
}

/** The end of the last calendar quarter that is over. */
export function lastQuarterEnd(now: Date): string {
  const month = monthOfDate(now.toISOString());
  return endDate(month - (month % 3) - 1);
}

/** The ISO date of a moment, where the reports are published. */
export const dayInSweden = (moment: Date): string =>
  moment.toLocaleDateString('sv-SE', { timeZone: 'Europe/Stockholm' });

/** The end date of a period that a person says a report or a figure is for. It must be over. */
export function parsePastPeriod(text: string, now = new Date()): string {
  const end = parsePeriod(text);
  // A quarter of a broken year may end in the first month of the calendar quarter that names it.
  const earliest = /Q/i.test(text) ? endDate(monthOfDate(end) - 2) : end;
  if (earliest >= dayInSweden(now)) throw new UsageError(`"${text}" is in the future: that period ends on ${end}.`);
  return end;
}

/** A day as a person types it: 2025-10-24. */
export function parseDay(text: string): string {
  const day = text.trim();
  if (/^(19|20)\d\d-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day)) return day;
  throw new UsageError(`"${text}" is not a day. Write it as 2025-10-24.`);
}
