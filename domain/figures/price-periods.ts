// Prices go on after a company's last report, and can be asked for by the day.
import type { AskedPeriod, Query } from './query.js';
import { endDate, isMonthEnd, type Month, monthNumber, monthOfDate } from '../periods.js';
import type { History } from './choose.js';
import type { KnownPeriod } from './stored.js';
import { type Wanted, wantedBy } from './periods.js';

type Priced = Pick<History, 'periods' | 'prices'>;

const quarterEndOf = (month: Month): Month => month + 2 - (month % 3);

/** A date is a period's end if a calendar quarter or one of the company's own periods ends on it. */
function isDay({ end, months, to_date, is_year }: AskedPeriod, known: KnownPeriod[]): boolean {
  if (!end || months || to_date || is_year) return false;
  const endsQuarter = isMonthEnd(end) && monthNumber(monthOfDate(end)) % 3 === 0;
  return !endsQuarter && !known.some(({ period_end }) => period_end === end);
}

/** The same day some months earlier. A month's last day stays the last. */
export function dayBefore(day: string, months: number): string {
  const last = endDate(monthOfDate(day) - months);
  const same = last.slice(0, 8) + day.slice(8);
  return isMonthEnd(day) || same > last ? last : same;
}

/** A history runs to the newest price, and back before the first report only if it is asked to. */
function periodsWithPrices({ periods, prices = [] }: Priced, query: Query): KnownPeriod[] {
  if (prices.length === 0) return periods;
  const [oldest, newest] = [monthOfDate(prices[0]!.price_date), monthOfDate(prices.at(-1)!.price_date)];
  const known = periods.map(({ period_end }) => monthOfDate(period_end));
  const [first = quarterEndOf(oldest), last = first] = [known[0], known.at(-1)];
  // A year is shown only once its last month has a price.
  const toQuarters = query.series!.step_months === 12 ? Math.floor : Math.ceil;
  const start = first - 3 * Math.floor((first - oldest) / 3);
  const end = last + 3 * toQuarters((newest - last) / 3);
  const goesBack = query.periods[0]?.end ?? query.series!.last;
  const added = (month: Month): KnownPeriod => ({
    period_end: endDate(month),
    ...{ has_report: false, months_into_year: null, closes_year: false },
  });
  return [
    ...(goesBack && start < first ? [added(start)] : []),
    ...(periods.length ? periods : [added(first)]),
    ...(end > last ? [added(end)] : []),
  ];
}

/** The periods and days of a query, for a measure that rests on a price. */
export function wantedPrices(history: Priced, query: Query): Wanted[] {
  if (query.series) return wantedBy(query, false, periodsWithPrices(history, query));
  const wanted = wantedBy(query, false, history.periods);
  if (wanted.length !== query.periods.length) return wanted;
  return query.periods.map((asked, at) =>
    isDay(asked, history.periods) ? { ...asked, isLatest: false, day: 'exact' } : wanted[at]!,
  );
}
