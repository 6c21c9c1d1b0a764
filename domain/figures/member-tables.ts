// From the facts of a breakdown's members to its tables.
import type { Box } from '../layout/types.js';
import { groupBy, minBy } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import { endDate, monthOfDate } from '../periods.js';
import { fold } from '../text.js';
import type { BreakdownTable, Member } from './breakdown.js';
import type { Figure } from './cell.js';
import { changeBetween } from './changes.js';
import { factIdOf } from './fact-id.js';
import { type Wanted, wantedBy } from './periods.js';
import type { Query } from './query.js';
import { figureOf, type KnownPeriod, type StoredFact } from './stored.js';

const PLACE_COLUMNS = [
  'breakdown',
  'split',
  'member',
  'member_key',
  'position',
  'is_remainder',
  'from_date',
  'to_date',
] as const;
/** The columns of marts.all_facts that only a member has. */
export const MEMBER_COLUMNS = [
  ...PLACE_COLUMNS,
  'total_label',
  'total_value',
  'total_box',
  'tied_to',
  'table_doubt',
] as const;

export interface MemberFact extends StoredFact, Pick<Member, (typeof PLACE_COLUMNS)[number]> {
  total_label: string | null;
  total_value: number | null;
  total_box: Box | null;
  tied_to: string | null;
  table_doubt: BreakdownTable['doubt'];
}

const SPANS = ['instant', 'quarter', 'ytd', 'r12'];
const ADDING_UP = ['money', 'sqm', 'count'];

function memberOf(fact: MemberFact, { unit }: Measure): Member {
  const { breakdown, split, member, member_key, position, is_remainder, from_date, to_date, value, total_value } = fact;
  const { comparative, source, ...figure } = figureOf(fact);
  const hasShare = total_value !== null && total_value > 0 && !fact.table_doubt && ADDING_UP.includes(unit);
  const own: Member = {
    ...figure,
    notes: fact.table_doubt ? [...figure.notes, { code: fact.table_doubt }] : figure.notes,
    source: source && { ...source, label: `${member}, ${source.label}` },
    ...{ breakdown, split, member, member_key, position, is_remainder, from_date, to_date },
    share: hasShare ? Number(((100 * value) / total_value).toFixed(1)) : null,
  };
  if (!comparative) return own;
  const period_end = endDate(monthOfDate(own.period_end) - 12);
  const earlier = { period_end, fact_id: factIdOf({ ...own, period_end }), value: comparative.value };
  const base: Figure = { ...figure, ...earlier, origin: 'comparative', source: null, notes: [] };
  return { ...own, change: changeBetween(base, own, unit) };
}

/** A member by its name or key, or a ladder's bucket by the calendar year that it is. */
function isNamed({ member, member_key, from_date, to_date }: Member, name: string): boolean {
  if (/^\d{4}$/.test(name) && to_date) return to_date === `${name}-12-31` && (from_date ?? '') >= `${name}-01-01`;
  return [member, member_key].some((own) => fold(own) === fold(name.trim()));
}

/** Ranked members leave out the remainder, which is no one's. */
function chosenOf(members: Member[], { breakdown, order, skip, limit, change }: Query, { unit }: Measure): Member[] {
  const named = members.filter((own) => !breakdown?.member || isNamed(own, breakdown.member));
  if (!order) return named;
  const amountOf = (own: Member) =>
    change ? (own.change?.[unit === 'percent' ? 'difference' : 'percent'] ?? undefined) : own.value;
  return named
    .filter((own) => !own.is_remainder && amountOf(own) !== undefined)
    .sort((a, b) => (amountOf(a)! - amountOf(b)!) * (order === 'highest' ? -1 : 1))
    .map((own, at) => ({ ...own, rank: at + 1 }))
    .slice(skip, limit ? skip + limit : undefined);
}

function tableOf(rows: MemberFact[], measure: Measure, query: Query, is_earlier: boolean): BreakdownTable {
  const { company_id, company, period_end, breakdown, split, metric, basis, months, currency, ...first } = rows[0]!;
  const { total_label: label, total_value: value, total_box: box, tied_to } = first;
  const members = rows.map((row) => memberOf(row, measure));
  return {
    ...{ company_id, company, period_end, breakdown, split, metric, basis, months, currency, is_earlier },
    total: value === null ? null : { label: label ?? '', value, box, tied_to },
    doubt: first.table_doubt,
    members: chosenOf(members, query, measure),
  };
}

const hasSpan = ({ basis, months }: MemberFact, wanted: Wanted): boolean =>
  basis === 'instant' || (wanted.to_date ? basis === 'ytd' : !wanted.months || months === wanted.months);

/** One metric's rows for a period. Many print a breakdown once a year, so "the latest" is the last one there is. */
function rowsFor(rows: MemberFact[], wanted: Wanted, lastEnd: string): MemberFact[] {
  const end = wanted.isLatest ? lastEnd : wanted.end;
  const own = rows.filter((row) => row.period_end === end && hasSpan(row, wanted));
  const basis = minBy(own, (row) => SPANS.indexOf(row.basis))?.basis;
  return own.filter((row) => row.basis === basis);
}

/** `rows` are one company's of one breakdown, the earliest first. */
export function tablesOf(
  rows: MemberFact[],
  query: Query,
  measures: Measure[],
  periods: KnownPeriod[],
): BreakdownTable[] {
  const lastEnd = rows.at(-1)!.period_end;
  const tables = measures.flatMap((measure) => {
    const own = rows.filter(({ metric }) => metric === measure.key);
    return (own.length ? wantedBy(query, measure.kind === 'flow', periods) : []).flatMap((wanted) =>
      [...groupBy(rowsFor(own, wanted, lastEnd), ({ split }) => split).values()].map((members) =>
        tableOf(members, measure, query, wanted.isLatest && lastEnd !== wanted.end),
      ),
    );
  });
  return tables.filter(
    ({ members, currency }) => members.length && (!query.currency || (currency ?? query.currency) === query.currency),
  );
}
