// What tells one fact from another. An id is made of the fact's context alone, so it outlasts rebuilds, new readings and backups.
import { UsageError } from '../errors.js';
import type { Box } from '../layout/types.js';
import type { Slot } from '../mart/types.js';
import type { Basis } from '../periods.js';
import { BREAKDOWN_KINDS, type BreakdownKind } from './query.js';

/** The key of a group's figure, in the mart and among the decisions. */
export const SLOT_COLUMNS = ['company_id', 'period_end', 'metric', 'basis'] as const;

export interface PrintedCell {
  report_id: string;
  page: number;
  box: Box;
}

/** A fact's context. It also names a place where a fact is missing. */
export interface FactKey extends Slot {
  /** Set for a share price, and for what rests on one. */
  price_date?: string;
  /** Tells a span that is added up from quarters, such as a second half-year, from its last quarter. */
  months?: number | null;
  /** These three are set for a member of a breakdown. With no split, it is the member wherever it stands. */
  breakdown?: BreakdownKind;
  split?: number | null;
  member_key?: string;
  /** Where a printed row's figure stands, once that has been looked up. Its `metric` is the id of its series. */
  cell?: PrintedCell;
}

const QUARTER_MONTHS = 3;
const ID =
  /^([^/]*)\/(\d{4}-\d\d-\d\d)\/(\w+|row_[^/]+)\/(quarter|ytd|r12|instant|price|\d\d?m)(?:\/(\w+)\/(\d+)\/(.*))?$/s;

/** Such as "acme/2025-09-30/ltv/instant". The `fact_id` macro gives the same in SQL. */
export function factIdOf(key: FactKey): string {
  const { company_id, period_end, metric, basis, price_date, months, breakdown, split, member_key } = key;
  if (price_date) return `${company_id}/${price_date}/${metric}/price`;
  if (breakdown) return `${company_id}/${period_end}/${metric}/${basis}/${breakdown}/${split ?? 1}/${member_key}`;
  const isAddedUp = basis === 'quarter' && (months ?? 0) > QUARTER_MONTHS;
  return `${company_id}/${period_end}/${metric}/${isAddedUp ? `${months}m` : basis}`;
}

export function keyOfFactId(id: string): FactKey {
  const [, company_id = '', day = '', metric = '', span = '', kind, split, member_key] = ID.exec(id.trim()) ?? [];
  const breakdown = BREAKDOWN_KINDS.find((own) => own === kind);
  if (!new Date(day).toJSON()?.startsWith(day) || kind !== breakdown)
    throw new UsageError(`"${id}" is no fact's id. Every figure has its own in fact_id, as in marts.all_facts.`);
  const key = { company_id, period_end: day, metric };
  if (span === 'price') return { ...key, basis: 'instant', price_date: day };
  if (/^\d/.test(span)) return { ...key, basis: 'quarter', months: parseInt(span) };
  return { ...key, basis: span as Basis, ...(breakdown && { breakdown, split: Number(split), member_key }) };
}

export const slotOf = ({ company_id, period_end, metric, basis }: Slot): Slot => ({
  company_id,
  period_end,
  metric,
  basis,
});
