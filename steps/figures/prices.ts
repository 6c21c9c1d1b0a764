// Which share price answers for a period.
import type { Sql } from '../../adapters/db/sql.js';
import type { Cell, Figure, Gap } from '../../domain/figures/cell.js';
import { reasonIn, type Reasons } from '../../domain/language/reasons.js';
import { memoize } from '../../domain/lists.js';
import { isValuation, MARKET_CAP, VALUATIONS } from '../../domain/mart/measures.js';
import type { Slot, StatementPart } from '../../domain/mart/types.js';
import { monthOfDate } from '../../domain/periods.js';
import { gapIn, type History } from './choose.js';
import type { Wanted } from './periods.js';

export const SHARE_PRICE = 'share_price';

/** What a price was set against: a fact, a printed row that is no metric, or another class's price. */
export type PriceInput = Omit<Slot, 'company_id'> & Partial<StatementPart> & { share_class?: string };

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
  /** Loaded only for evidence. */
  derived_from?: Record<string, PriceInput[] | undefined>;
  missing_because: Record<string, string | undefined>;
  /** Why a measure is missing, in both languages. */
  whyNo: (key: string) => Gap['because'];
  [measure: string]: unknown;
}

export const restsOnPrice = (key: string): boolean => key === SHARE_PRICE || isValuation(key);

function withReasons(rows: Priced[], reasons: Reasons): Priced[] {
  const inBoth = memoize((en) => ({ en, sv: reasonIn(reasons, 'sv', en) }));
  return rows.map((row) => ({
    ...row,
    whyNo: (key) => (row.missing_because[key] ? inBoth(row.missing_because[key]) : undefined),
  }));
}

/** Of years of daily prices, those that a period can mean: each month's last, and the first to meet each report. */
export async function loadPrices(sql: Sql, reasons: Reasons, ids: string[], since?: string): Promise<Priced[]> {
  const rows = await sql<Priced[]>`
    select company_id, company, period_end, price_date, share_price, split_adjusted_price, currency, price_origin, missing_because,
      ${sql(VALUATIONS.map(({ key }) => key))}
    from marts.valuation
    where company_id = any (${ids}::text[]) ${since ? sql`and price_date >= ${since}` : sql``}
      and (is_last_of_month or is_first_of_period)
    order by price_date`;
  return withReasons(rows, reasons);
}

export async function loadPriceOn(sql: Sql, reasons: Reasons, id: string, day: string): Promise<Priced | undefined> {
  const rows = await sql<Priced[]>`select * from marts.valuation where company_id = ${id} and price_date = ${day}`;
  return withReasons(rows, reasons)[0];
}

/**
 * "The latest" is the newest price. For a period, a price or a market value is the period's last. What rests on the report's
 * other figures takes the first price that met them, since the period's last met an earlier report.
 */
function priceFor(
  { prices = [], periods, measure }: History,
  { end, months, is_year, isLatest }: Wanted,
): Priced | undefined {
  if (isLatest || !end) return prices.at(-1);
  const reach = months === 1 ? 1 : 3;
  const last = prices.findLast(({ price_date }) =>
    is_year
      ? price_date.startsWith(end.slice(0, 4)) && (price_date <= end || !end.endsWith('-12-31'))
      : price_date <= end && monthOfDate(price_date) > monthOfDate(end) - reach,
  );
  const first = prices.find(({ period_end }) => period_end === end);
  if (measure.key === SHARE_PRICE) return last ?? first;
  if (measure.key === MARKET_CAP) return last?.period_end ? last : (first ?? last);
  const hasReport = periods.some(({ period_end, has_report }) => has_report && period_end === end);
  return first ?? (hasReport ? undefined : last);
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
  const price = priceFor(history, wanted);
  if (!price) return gapIn(history, wanted, history.periods.length ? 'no_price' : 'no_report');
  const figure = figureAt(price, history);
  if (!figure)
    return {
      ...gapIn(history, wanted, 'no_input'),
      price_date: price.price_date,
      because: price.whyNo(history.measure.key),
    };
  return figure.price_date && !wanted.isLatest ? { ...figure, period_end: wanted.end! } : figure;
}
