// Which rows of a relation have changed, and so which rows of the models above it may have.
import { groupBy, unique } from '../lists.js';

/** The rows from a day on, of some metrics. What is left out may be any. */
export interface Reach {
  from?: string;
  metrics?: string[];
}

/** Every row, or how far the change reaches for each of some companies. */
export type Change = 'all' | ReadonlyMap<string, Reach>;

/** The companies that a build covers; undefined means all of them. */
export type CompanySet = string[] | undefined;

export interface Slice extends Reach {
  companySet: CompanySet;
}

export const UNCHANGED: Change = new Map();

export const hasChanged = (change: Change): boolean => change === 'all' || change.size > 0;

export const companySetOf = (change: Change): CompanySet => (change === 'all' ? undefined : [...change.keys()]);

const covering = (one: Reach, other: Reach): Reach => ({
  from: one.from && other.from && (one.from < other.from ? one.from : other.from),
  metrics: one.metrics && other.metrics && unique([...one.metrics, ...other.metrics]),
});

/** The change that covers all of these. */
export function changeOf(parts: (readonly [company: string, Reach])[]): Change {
  const reaches = new Map<string, Reach>();
  for (const [company, reach] of parts) reaches.set(company, covering(reaches.get(company) ?? reach, reach));
  return reaches;
}

export const together = (changes: Change[]): Change =>
  changes.includes('all') ? 'all' : changeOf(changes.flatMap((change) => (change === 'all' ? [] : [...change])));

/** A change as slices of whole months, each for the companies that changed from that month on. Or else as one, on every day. */
export function slicesOf(change: Change, isByDays = true): Slice[] {
  if (change === 'all') return [{ companySet: undefined }];
  const byMonth = groupBy(change, ([, { from }]) => (from && isByDays ? `${from.slice(0, -2)}01` : undefined));
  return [...byMonth].map(([from, parts]) => ({
    companySet: parts.map(([company]) => company),
    from,
    metrics: parts.map(([, reach]) => reach).reduce(covering).metrics,
  }));
}
