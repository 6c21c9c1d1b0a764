// The one place where an amount is given in another currency than it is printed in.
import { UsageError } from '../errors.js';
import { groupBy, memoize, sum } from '../lists.js';
import { daysBetween, endDate, monthOfDate } from '../periods.js';
import { type Cell, type Figure, type Gap, isFigure, withNote } from './cell.js';

/** What an amount is converted by: its currency, its day, and for a flow the months up to it. */
export interface Amount {
  currency: string;
  day: string;
  months: number | null;
}

/** The rates into one currency. */
export interface Converter {
  to: string;
  /** A flow's is the period's average, and a balance's the last. Undefined where the stored rates do not cover it. */
  rateFor: (amount: Amount) => number | undefined;
}

export interface DayRate {
  currency: string;
  rate_date: string;
  sek_per_unit: number;
}

// Easter and Christmas leave at most five days without a rate.
const MAX_DAYS_WITHOUT_RATE = 7;

export function currencyCode(typed: string | undefined): string | undefined {
  if (typed && !/^[a-z]{3}$/i.test(typed))
    throw new UsageError(`"${typed}" is not a currency. Write its code, such as SEK or EUR.`);
  return typed ? typed.toUpperCase() : undefined;
}

/** Kronor for one unit. An average of a part of the period would be another figure, so it is not given. */
function kronorFor(rates: DayRate[], { currency, day, months }: Amount): number | undefined {
  if (currency === 'SEK') return 1;
  if (!months) {
    const last = rates.findLast(({ rate_date }) => rate_date <= day);
    return last && daysBetween(last.rate_date, day) <= MAX_DAYS_WITHOUT_RATE ? last.sek_per_unit : undefined;
  }
  const dayBefore = endDate(monthOfDate(day) - months);
  const within = rates.filter(({ rate_date }) => rate_date > dayBefore && rate_date <= day);
  const days = [dayBefore, ...within.map(({ rate_date }) => rate_date), day];
  const isCovered = days.slice(1).every((own, at) => daysBetween(days[at]!, own) <= MAX_DAYS_WITHOUT_RATE);
  return isCovered ? sum(within.map(({ sek_per_unit }) => sek_per_unit)) / within.length : undefined;
}

export function converterOf(rates: DayRate[], to: string): Converter {
  const byCurrency = groupBy(rates, ({ currency }) => currency);
  const rateOf = memoize((key) => {
    const amount = JSON.parse(key) as Amount;
    const [from, into] = [amount.currency, to].map((currency) =>
      kronorFor(byCurrency.get(currency) ?? [], { ...amount, currency }),
    );
    return from && into && Number((from / into).toPrecision(10));
  });
  return { to, rateFor: ({ currency, day, months }) => rateOf(JSON.stringify({ currency, day, months })) };
}

/** An amount at a rate. A total is whole, and a figure per share keeps four decimals. */
export function atRate(value: number, rate: number): number {
  const amount = value * rate;
  return Number(amount.toFixed(Math.abs(amount) >= 1e5 ? 0 : 4));
}

function converted(figure: Figure, { to, rateFor }: Converter): Figure | undefined {
  const { currency, value, months } = figure;
  if (!currency || currency === to) return figure;
  const rate = rateFor({ currency, day: figure.price_date ?? figure.period_end, months });
  if (!rate) return undefined;
  const note = { code: 'converted', currency, amount: value, rate, is_average: Boolean(months) } as const;
  return withNote({ ...figure, currency: to, value: atRate(value, rate) }, note);
}

/** A cell in the converter's currency. Its change and its other notes stay in the report's own. */
export function inCurrency(cell: Cell, converter: Converter | undefined): Cell {
  if (!converter) return cell;
  const { company_id, company, metric, period_end, basis, months, price_date } = cell;
  const withoutRate = (nearest: Figure): Gap => ({
    ...{ company_id, company, metric, period_end, basis, months, ...(price_date && { price_date }) },
    ...{ value: null, missing: 'other_currency', nearest },
  });
  if (isFigure(cell)) return converted(cell, converter) ?? withoutRate(cell);
  if (!cell.nearest) return cell;
  const nearest = converted(cell.nearest, converter);
  return nearest || cell.missing !== 'other_span' ? { ...cell, nearest } : withoutRate(cell.nearest);
}
