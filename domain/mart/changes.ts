// Which rows of a relation have changed, and so which rows of the models above it may have.
import { groupBy } from '../lists.js';

/** Every row, or some companies' rows. A company's day is the first on which anything changed, and null if that may be any. */
export type Change = 'all' | ReadonlyMap<string, string | null>;

/** The companies that a build covers; undefined means all of them. */
export type Scope = string[] | undefined;

/** Some companies' rows, from a day on if it has one. */
export interface Slice {
  scope: Scope;
  from?: string;
}

export const UNCHANGED: Change = new Map();

export const hasChanged = (change: Change): boolean => change === 'all' || change.size > 0;

export const scopeOf = (change: Change): Scope => (change === 'all' ? undefined : [...change.keys()]);

const earlierOf = (one: string | null, other: string | null) => (one && other ? (one < other ? one : other) : null);

/** The change that covers all of these companies, each from its earliest day. */
export function changeOf(days: (readonly [company: string, from: string | null])[]): Change {
  const earliest = new Map<string, string | null>();
  for (const [company, from] of days)
    earliest.set(company, earliest.has(company) ? earlierOf(earliest.get(company)!, from) : from);
  return earliest;
}

export const together = (changes: Change[]): Change =>
  changes.includes('all') ? 'all' : changeOf(changes.flatMap((change) => (change === 'all' ? [] : [...change])));

/** The same companies, on every day. */
export const onEveryDay = (change: Change): Change =>
  change === 'all' ? change : changeOf([...change.keys()].map((company) => [company, null]));

/** A change as slices of whole months, each for the companies that changed from that month on. */
export function slicesOf(change: Change): Slice[] {
  if (change === 'all') return [{ scope: undefined }];
  const byMonth = groupBy(change, ([, from]) => (from ? `${from.slice(0, -2)}01` : undefined));
  return [...byMonth].map(([from, days]) => ({ scope: days.map(([company]) => company), from }));
}
