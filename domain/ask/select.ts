// Picks, changes, filters and ranks facts as a query says.
import { groupBy, maxBy } from '../lists.js';
import type { Fact } from '../mart/types.js';
import type { Measure } from '../mart/measures.js';
import { monthOfDate, quarterLabel } from '../periods.js';
import { type AskedPeriod, type Filter, LATEST, type Query } from '../figures/query.js';

export type AskedFact = Fact & { months: number | null; /** The day of a share price. */ price_date?: string };

/** One figure of an answer, with the one that it is set against. */
export interface Row {
  fact: AskedFact;
  base?: AskedFact;
  /** In points for a percentage, else in percent. */
  change?: number;
}

const BASES = ['instant', 'quarter', 'ytd', 'r12'];
const monthOfFact = ({ period_end }: AskedFact): number => monthOfDate(period_end);
const latestOf = (facts: AskedFact[]) =>
  maxBy(facts, (fact) => Date.parse(fact.price_date ?? fact.period_end) - BASES.indexOf(fact.basis));

function factFor(
  facts: AskedFact[],
  measure: Measure,
  { end, months, to_date, is_year }: AskedPeriod,
): AskedFact | undefined {
  // A ratio such as interest cover is often printed for the year to date alone, and is then given under that name.
  const isOfSpan = (fact: AskedFact) =>
    measure.kind === 'balance' || (to_date ? fact.basis === 'ytd' : !months || fact.months === months);
  const isOfEnd = (fact: AskedFact) => {
    const date = fact.price_date ?? fact.period_end;
    if (!end) return true;
    if (is_year) return date.startsWith(end.slice(0, 4)) && (measure.kind === 'balance' || fact.basis === 'ytd');
    return quarterLabel(date) === quarterLabel(end) && (months !== 1 || date.slice(0, 7) === end.slice(0, 7));
  };
  const dated = facts.filter(isOfEnd);
  const isRatio = measure.unit === 'multiple' && months === 3;
  return latestOf(dated.filter(isOfSpan)) ?? (isRatio ? latestOf(dated) : undefined);
}

function seriesFor(facts: AskedFact[], measure: Measure, { periods, series }: Query): AskedFact[] {
  const [from, until = from] = periods;
  const isYearly = series!.step_months === 12;
  const start = from?.end ? (from.is_year ? `${from.end.slice(0, 4)}-01-01` : from.end) : '';
  const months = isYearly ? 12 : from && !from.is_year && !from.end ? from.months : 3;
  const ends = [...groupBy(facts, ({ period_end }) => period_end)]
    .filter(([end]) => end >= start && end <= (until?.end ?? '9'))
    .sort(([a], [b]) => a.localeCompare(b));
  const isYearEnd = (fact: AskedFact) =>
    measure.kind === 'flow' ? fact.basis === 'ytd' : fact.period_end.includes('-12-');
  return ends
    .flatMap(
      ([, own]) =>
        factFor(isYearly ? own.filter(isYearEnd) : own, measure, {
          ...LATEST,
          months,
          to_date: Boolean(from?.to_date),
        }) ?? [],
    )
    .slice(-(series!.last ?? 0));
}

function changed(fact: AskedFact, base: AskedFact | undefined, measure: Measure): Row[] {
  if (!base || base.months !== fact.months || base.currency !== fact.currency || base === fact) return [];
  const difference = fact.split_adjusted_value - base.split_adjusted_value;
  const change = measure.unit === 'percent' ? difference : (100 * difference) / Math.abs(base.split_adjusted_value);
  return [{ fact, base, change: Number.isFinite(change) ? change : undefined }];
}

/** One company's rows for one measure. */
export function rowsFor(facts: AskedFact[], measure: Measure, query: Query): Row[] {
  const periods = query.periods.length ? query.periods : [LATEST];
  const picked = query.series
    ? seriesFor(facts, measure, query)
    : periods.flatMap((period) => factFor(facts, measure, period) ?? []);
  if (!query.change) return picked.map((fact) => ({ fact }));
  if (query.change === 'between') {
    const [base, fact] = picked.toSorted((a, b) => monthOfFact(a) - monthOfFact(b));
    return fact ? changed(fact, base, measure) : [];
  }
  const back = query.change === 'year' ? 12 : 3;
  const earlier = (fact: AskedFact) =>
    latestOf(facts.filter((other) => monthOfFact(other) === monthOfFact(fact) - back && other.months === fact.months));
  return picked.flatMap((fact) => changed(fact, earlier(fact), measure));
}

/** The number that a row is ranked and filtered by. */
export const amountOf = ({ fact, base, change }: Row): number | undefined => (base ? change : fact.value);

export const isDoubted = ({ fact, base }: Row): boolean => fact.flags.length + (base?.flags.length ?? 0) > 0;

export const holds = (amount: number, { comparison }: Filter, limit: number): boolean =>
  ({ '>': amount > limit, '>=': amount >= limit, '<': amount < limit, '<=': amount <= limit })[comparison];

/** Amounts in different currencies, or for spans of different lengths, are never ranked or added together. */
export const comparableSets = (rows: Row[], measure: Measure): Row[][] =>
  [
    ...groupBy(rows, ({ fact, base }) =>
      base ? '' : `${fact.currency} ${measure.unit.startsWith('money') ? fact.months : ''}`,
    ).values(),
  ].sort((a, b) => b.length - a.length);
