// Which share price answers for a period.
import type { Sql } from '../../adapters/db/sql.js';
import type { Cell, Figure } from '../../domain/figures/cell.js';
import { isValuation, type Measure } from '../../domain/mart/measures.js';
import type { Slot } from '../../domain/mart/types.js';
import { monthOfDate } from '../../domain/periods.js';
import { gapIn, type History } from './choose.js';
import type { Wanted } from './periods.js';

export const SHARE_PRICE = 'share_price';

/** A row of marts.valuation. Its measures are further columns. */
export interface Priced {
  company_id: string;
  company: string;
  /** The period whose figures the price met. */
  period_end: string | null;
  price_date: string;
  share_price: number;
  split_adjusted_price: number;
  currency: string;
  price_origin: 'imported' | 'printed';
  derived_from: Record<string, Omit<Slot, 'company_id'>[] | undefined>;
  [measure: string]: unknown;
}

export const restsOnPrice = (key: string): boolean => key === SHARE_PRICE || isValuation(key);

/** Of years of daily prices, those that a period can mean: each month's last, and the first to meet each report. */
export const loadPrices = (sql: Sql, ids: string[], since: string | undefined) => sql<Priced[]>`
  select * from (
    select *,
      price_date = max(price_date) over (partition by company_id, date_trunc('month', price_date::timestamp)) as is_last_of_month,
      price_date = min(price_date) over (partition by company_id, period_end) as is_first_of_period
    from marts.valuation
    where company_id = any (${ids}::text[]) ${since ? sql`and price_date >= ${since}` : sql``}
  ) as prices
  where is_last_of_month or is_first_of_period
  order by price_date`;

export const loadPriceOn = async (sql: Sql, id: string, day: string): Promise<Priced | undefined> =>
  (await sql<Priced[]>`select * from marts.valuation where company_id = ${id} and price_date = ${day}`)[0];

/**
 * "The latest" is the newest price. For a period, a price or a market value is the period's last, and a ratio to the report's
 * figures takes the first price that met them.
 */
function priceFor(prices: Priced[], { unit }: Measure, { end, months, is_year, isLatest }: Wanted): Priced | undefined {
  if (isLatest || !end) return prices.at(-1);
  const reach = months === 1 ? 1 : 3;
  const last = prices.findLast(({ price_date }) =>
    is_year
      ? price_date.startsWith(end.slice(0, 4)) && (price_date <= end || !end.endsWith('-12-31'))
      : price_date <= end && monthOfDate(price_date) > monthOfDate(end) - reach,
  );
  const first = prices.find(({ period_end }) => period_end === end);
  return unit.startsWith('money') ? (last ?? first) : (first ?? last);
}

/** A measure at one price, if it has a value there. */
export function figureAt(
  price: Priced,
  { measure, figures }: Pick<History, 'measure' | 'figures'>,
): Figure | undefined {
  const { company_id, company, price_date, share_price } = price;
  const isPrice = measure.key === SHARE_PRICE;
  const printed = isPrice && price.price_origin === 'printed';
  const value = isPrice ? price.split_adjusted_price : price[measure.key];
  if (typeof value !== 'number') return undefined;
  return (
    (printed ? figures.find(({ period_end }) => period_end === price_date) : undefined) ?? {
      ...{ company_id, company, metric: measure.key, period_end: price.period_end ?? price_date, basis: 'instant' },
      ...{ months: null, price_date, value, currency: measure.unit.startsWith('money') ? price.currency : null },
      ...{ origin: isPrice ? 'reported' : 'derived', flags: [], proof: null, definition: null, source: null },
      notes: isPrice && value !== share_price ? [{ code: 'split_adjusted', as_printed: share_price }] : [],
    }
  );
}

export function pricedCellAt(history: History, wanted: Wanted): Cell {
  const price = priceFor(history.prices!, history.measure, wanted);
  if (!price) return gapIn(history, wanted, history.periods.length ? 'no_price' : 'no_report');
  const figure = figureAt(price, history);
  if (!figure) return { ...gapIn(history, wanted, 'no_input'), price_date: price.price_date };
  return figure.price_date && !wanted.isLatest ? { ...figure, period_end: wanted.end! } : figure;
}
