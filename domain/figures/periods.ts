// Which period ends a query means for one company.
import { type AskedPeriod, LATEST, type Query } from './query.js';
import { minBy, unique } from '../lists.js';
import { endDate, monthOfDate, quarterLabel } from '../periods.js';
import type { KnownPeriod } from './stored.js';

/** An asked period, settled for one company. */
export interface Wanted extends AskedPeriod {
  /** It stands for "the latest", so an earlier figure is worth a mention. */
  isLatest: boolean;
  /** A year was asked for, and this is only the last known part of it. */
  isPartOfYear?: boolean;
  /** A price is wanted for `end` itself, which ends no period. It may be the one `nearest` to it. */
  day?: 'exact' | 'nearest';
}

const YEAR = 12;

/** The end of a company's latest report. Comparatives and corrections make no period the latest. */
export const latestEnd = (known: KnownPeriod[]): string | null =>
  (known.findLast(({ has_report }) => has_report) ?? known.at(-1))?.period_end ?? null;

/** Whether a financial year ends here. A period that does not say so itself goes by the nearest one that does. */
export function isYearEnd(end: string, known: KnownPeriod[]): boolean {
  const month = monthOfDate(end);
  const dated = known.filter(({ months_into_year }) => months_into_year);
  const nearest = minBy(dated, ({ period_end }) => Math.abs(monthOfDate(period_end) - month));
  if (!nearest) return end.includes('-12-');
  if (nearest.period_end !== end) {
    const [last, start] = [
      monthOfDate(nearest.period_end),
      monthOfDate(nearest.period_end) - nearest.months_into_year!,
    ];
    if (month > start && month < last) return false;
    return ((month > last && nearest.closes_year ? last : start) - month) % YEAR === 0;
  }
  if (nearest.closes_year) return true;
  const next = dated.find(({ period_end }) => period_end > end);
  // A year that is shortened or extended ends where the next one begins.
  if (next && monthOfDate(next.period_end) - next.months_into_year! < month) return false;
  if (next && monthOfDate(next.period_end) - next.months_into_year! === month) return true;
  return nearest.months_into_year! >= YEAR;
}

/** A bare year is the financial year that ends in it for a flow, and the last report of it for a balance. */
function inYear(asked: AskedPeriod, isFlow: boolean, known: KnownPeriod[]): Wanted {
  const own = known.filter(({ period_end }) => period_end.startsWith(asked.end!.slice(0, 4)));
  if (isFlow) {
    const end = own.findLast(({ period_end }) => isYearEnd(period_end, known))?.period_end ?? asked.end;
    return { ...asked, end, to_date: true, isLatest: false };
  }
  const end = own.at(-1)?.period_end ?? asked.end!;
  return { ...asked, end, isLatest: false, isPartOfYear: !end.endsWith('-12-31') && !isYearEnd(end, known) };
}

export function settle(asked: AskedPeriod, isFlow: boolean, known: KnownPeriod[]): Wanted {
  const { end, months, to_date, is_year } = asked;
  if (!end) return { end: latestEnd(known), months, to_date, is_year, isLatest: true };
  if (is_year) return inYear(asked, isFlow, known);
  // A broken financial year's quarter counts as the calendar quarter that it ends in. A month means itself.
  const quarter = Math.floor(monthOfDate(end) / 3);
  const same =
    months === 1 ? [] : known.filter(({ period_end }) => Math.floor(monthOfDate(period_end) / 3) === quarter);
  const own = same.find(({ period_end }) => period_end === end) ?? same.at(-1);
  return { end: own?.period_end ?? end, months, to_date, is_year, isLatest: false };
}

/** The known period ends, with every quarter between them. */
function everyQuarter(known: KnownPeriod[]): string[] {
  const months = known.map(({ period_end }) => monthOfDate(period_end));
  const filled = months.flatMap((month, at) => {
    const count = Math.max(1, Math.floor(((months[at + 1] ?? month) - month) / 3));
    return Array.from({ length: count }, (_, step) => month + 3 * step);
  });
  return unique(filled).map(endDate);
}

function seriesOf({ periods, series, change }: Query, known: KnownPeriod[]): Wanted[] {
  const [from, until = from] = periods;
  const isYearly = series!.step_months === YEAR;
  const start = from?.end ? (from.is_year ? `${from.end.slice(0, 4)}Q1` : quarterLabel(from.end)) : '';
  const last = until?.end ? quarterLabel(until.end) : '9';
  const span = isYearly
    ? { months: YEAR, to_date: true, is_year: true }
    : {
        months: from && !from.is_year && from.months === YEAR ? YEAR : 3,
        to_date: Boolean(from?.to_date),
        is_year: false,
      };
  // Growth over three years takes four figures.
  const count = series!.last && series!.last + Number(change === 'cagr');
  return everyQuarter(known)
    .filter((end) => quarterLabel(end) >= start && quarterLabel(end) <= last && (!isYearly || isYearEnd(end, known)))
    .slice(-(count ?? 0))
    .map((end) => ({ end, isLatest: false, ...span }));
}

/** The periods of a query, in its order. */
export function wantedBy(query: Query, isFlow: boolean, known: KnownPeriod[]): Wanted[] {
  const { periods, series, change } = query;
  const isOverAllYears = change === 'cagr' && !series && periods.length < 2;
  const yearly = { series: { step_months: YEAR, last: null }, periods: periods.length ? [periods[0]!, LATEST] : [] };
  const wanted = isOverAllYears ? seriesOf({ ...query, ...yearly }, known) : series ? seriesOf(query, known) : [];
  if (wanted.length) return wanted;
  const asked = periods.length ? periods : [LATEST];
  // "Since 2024" ends with the last full year, when it is measured from one.
  const isFromYear = isFlow && asked[0]!.is_year && change === 'cagr';
  const lastYear = isFromYear && known.findLast(({ period_end }) => isYearEnd(period_end, known))?.period_end;
  return (series ? asked.slice(0, 1) : asked).map((period) =>
    lastYear && !period.end
      ? { ...asked[0]!, end: lastYear, to_date: true, isLatest: false }
      : settle(period, isFlow, known),
  );
}
