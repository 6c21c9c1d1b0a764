// Which share price answers for a period.
import { minBy } from '../lists.js';
import { MARKET_CAP, SHARE_PRICE } from '../mart/measures.js';
import { daysBetween, monthOfDate } from '../periods.js';
import { type Cell, withNote } from './cell.js';
import { gapIn, type History, type PriceDay } from './choose.js';
import type { Wanted } from './periods.js';

// A week covers every holiday. A change may also start from a monthly list's price.
export const DAYS_BEFORE = 7;
export const DAYS_AROUND = 16;

function priceOnDay(prices: PriceDay[], { end, day }: Wanted): PriceDay | undefined {
  const last = prices.findLast(({ price_date }) => price_date <= end!);
  if (last && daysBetween(last.price_date, end!) <= DAYS_BEFORE) return last;
  const apart = ({ price_date }: PriceDay) => Math.abs(daysBetween(price_date, end!));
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
export function priceFor({ prices = [], periods, measure }: History, wanted: Wanted): PriceDay | undefined {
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

export function pricedCellAt(history: History, wanted: Wanted): Cell {
  const price = priceFor(history, wanted);
  if (!price) return gapIn(history, wanted, history.periods.length ? 'no_price' : 'no_report');
  const { price_date } = price;
  const { figures, withheld } = history;
  // A printed price is a fact of its report's period.
  const figure =
    figures.find((own) => own.price_date === price_date) ??
    figures.find((own) => !own.price_date && own.period_end === price_date);
  if (!figure) {
    const { because, because_code } = withheld.find((own) => own.price_date === price_date) ?? {};
    return { ...gapIn(history, wanted, 'no_input'), price_date, because, because_code };
  }
  if (!figure.price_date || wanted.isLatest || wanted.day) return figure;
  const ofPeriod = { ...figure, period_end: wanted.end! };
  const isLater = figure.price_date > wanted.end! && history.measure.key !== SHARE_PRICE;
  return isLater && price.period_end === wanted.end ? withNote(ofPeriod, { code: 'later_price' }) : ofPeriod;
}
