// Which share price answers for a period.
import type { Sql } from '../../adapters/db/sql.js';
import { type Cell, type Figure, type Note, withNote } from '../../domain/figures/cell.js';
import type { Query } from '../../domain/figures/query.js';
import { reasonIn, type Reasons } from '../../domain/language/reasons.js';
import { memoize, minBy, unique } from '../../domain/lists.js';
import { MARKET_CAP, SHARE_PRICE } from '../../domain/mart/measures.js';
import { daysBetween, monthOfDate } from '../../domain/periods.js';
import { gapIn, type History } from '../../domain/figures/choose.js';
import type { Wanted } from '../../domain/figures/periods.js';
import { dayBefore } from '../../domain/figures/price-periods.js';
import type { Priced } from '../../domain/figures/priced.js';

function withReasons(rows: Priced[], reasons: Reasons): Priced[] {
  const inBoth = memoize((en) => ({ en, sv: reasonIn(reasons, 'sv', en) }));
  return rows.map((row) => ({
    ...row,
    whyNo: (key) => (row.missing_because[key] ? inBoth(row.missing_because[key]) : undefined),
  }));
}

// A week covers every holiday. A change may also start from a monthly list's price.
const DAYS_BEFORE = 7;
const DAYS_AROUND = 16;

/**
 * Of years of daily prices, those that a query can mean: each month's last, the first to meet each report, and the week up
 * to each of some days.
 */
async function loadPrices(
  sql: Sql,
  reasons: Reasons,
  ids: string[],
  { since, days }: { since?: string; days: string[] },
): Promise<Priced[]> {
  const weeks = days.flatMap((day) =>
    Array.from({ length: DAYS_BEFORE + 1 }, (_, back) =>
      new Date(Date.parse(day) - back * 864e5).toISOString().slice(0, 10),
    ),
  );
  const rows = await sql<Priced[]>`
    select *
    from marts.valuation
    where company_id = any (${ids}::text[]) ${since ? sql`and price_date >= ${since}` : sql``}
      and (is_last_of_month or is_first_of_period or price_date = any (${weeks}::date[]))
    order by price_date`;
  return withReasons(rows, reasons);
}

/** The prices that a query needs. A change from the newest price needs those a quarter and a year before it. */
export async function pricesFor(
  sql: Sql,
  reasons: Reasons,
  { periods, series, change, filters }: Query,
  ids: string[],
  reportsSince: string | undefined,
): Promise<Priced[]> {
  const asked = periods.flatMap(({ end }) => end ?? []);
  // Prices may be older than any report.
  const since =
    reportsSince && !series?.last ? [reportsSince, ...asked.map((day) => dayBefore(day, 24))].sort()[0] : undefined;
  const prices = await loadPrices(sql, reasons, ids, { since, days: asked });
  if (series || !(change ?? filters.some(({ is_change }) => is_change))) return prices;
  const newest = new Map(prices.map(({ company_id, price_date }) => [company_id, price_date]));
  const bases = unique([...asked, ...newest.values()]).flatMap((day) => [dayBefore(day, 3), dayBefore(day, 12)]);
  return loadPrices(sql, reasons, ids, { since, days: [...asked, ...bases] });
}

export async function loadPriceOn(sql: Sql, reasons: Reasons, id: string, day: string): Promise<Priced | undefined> {
  const rows = await sql<Priced[]>`select * from marts.valuation where company_id = ${id} and price_date = ${day}`;
  return withReasons(rows, reasons)[0];
}

function priceOnDay(prices: Priced[], { end, day }: Wanted): Priced | undefined {
  const last = prices.findLast(({ price_date }) => price_date <= end!);
  if (last && daysBetween(last.price_date, end!) <= DAYS_BEFORE) return last;
  const apart = ({ price_date }: Priced) => Math.abs(daysBetween(price_date, end!));
  return day === 'nearest'
    ? minBy(
        prices.filter((own) => apart(own) <= DAYS_AROUND),
        apart,
      )
    : undefined;
}

/**
 * "The latest" is the newest price. For a period, a price or a market value is the period's last. What rests on the report's
 * other figures takes the first price that met them, since the period's last met an earlier report.
 */
function priceFor({ prices = [], periods, measure }: History, wanted: Wanted): Priced | undefined {
  const { end, months, is_year, isLatest, day } = wanted;
  if (isLatest || !end) return prices.at(-1);
  if (day) return priceOnDay(prices, wanted);
  const reach = months === 1 ? 1 : 3;
  const last = prices.findLast(({ price_date }) =>
    is_year
      ? price_date.startsWith(end.slice(0, 4)) && (price_date <= end || !end.endsWith('-12-31'))
      : price_date <= end && monthOfDate(price_date) > monthOfDate(end) - reach,
  );
  if (measure.key === SHARE_PRICE) return last;
  const first = prices.find(({ period_end }) => period_end === end);
  if (measure.key === MARKET_CAP) return last?.period_end ? last : (first ?? last);
  const hasReport = periods.some(({ period_end, has_report }) => has_report && period_end === end);
  return first ?? (hasReport ? undefined : last);
}

function notesOn(price: Priced, key: string): Note[] {
  if (key === MARKET_CAP && price.has_other_classes) return [{ code: 'ordinary_shares_only' }];
  const isAdjusted = key === SHARE_PRICE && price.split_adjusted_price !== price.share_price;
  return isAdjusted ? [{ code: 'split_adjusted', as_printed: price.share_price }] : [];
}

/** A measure at one price, if it has a value there. */
export function figureAt(
  price: Priced,
  { measure, figures }: Pick<History, 'measure' | 'figures'>,
): Figure | undefined {
  const { company_id, company, price_date } = price;
  const isPrice = measure.key === SHARE_PRICE;
  const printed = isPrice && price.price_origin === 'printed';
  const value = isPrice ? price.split_adjusted_price : price[measure.key];
  if (typeof value !== 'number') return undefined;
  return (
    (printed ? figures.find(({ period_end }) => period_end === price_date) : undefined) ?? {
      ...{ company_id, company, metric: measure.key, period_end: price.period_end ?? price_date, basis: 'instant' },
      ...{ months: null, price_date, value, currency: measure.unit.startsWith('money') ? price.currency : null },
      ...{ origin: isPrice ? 'reported' : 'derived', flags: [], proof: null, definition: null, source: null },
      notes: notesOn(price, measure.key),
    }
  );
}

export function pricedCellAt(history: History, wanted: Wanted): Cell {
  const price = priceFor(history, wanted);
  if (!price) return gapIn(history, wanted, history.periods.length ? 'no_price' : 'no_report');
  const figure = figureAt(price, history);
  if (!figure)
    return {
      ...gapIn(history, wanted, 'no_input'),
      price_date: price.price_date,
      because: price.whyNo(history.measure.key),
    };
  if (!figure.price_date || wanted.isLatest || wanted.day) return figure;
  const ofPeriod = { ...figure, period_end: wanted.end! };
  const isLater = figure.price_date > wanted.end! && history.measure.key !== SHARE_PRICE;
  return isLater && price.period_end === wanted.end ? withNote(ofPeriod, { code: 'later_price' }) : ofPeriod;
}
