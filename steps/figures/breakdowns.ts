// A query that names a breakdown, as tables of members.
import type { Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { Breakdowns, BreakdownTable, Member } from '../../domain/figures/breakdown.js';
import type { Source } from '../../domain/figures/cell.js';
import { BREAKDOWN_KINDS, type Query } from '../../domain/figures/query.js';
import type { Box } from '../../domain/layout/types.js';
import { groupBy, minBy, unique } from '../../domain/lists.js';
import { MEMBER_MEASURES } from '../../domain/mart/credit-measures.js';
import { type Measure, measuresOf } from '../../domain/mart/measures.js';
import { endDate, monthOfDate } from '../../domain/periods.js';
import { fold } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';
import { tidy } from '../../domain/figures/changes.js';
import { companiesFor } from '../../domain/figures/companies.js';
import type { KnownPeriod } from '../../domain/figures/stored.js';
import { loadPeriods } from './load.js';
import { type Wanted, wantedBy } from '../../domain/figures/periods.js';

/** A row of marts.breakdown_facts. */
interface Row extends Omit<Member, 'source' | 'notes' | 'share' | 'definition'>, Source {
  total_label: string | null;
  total_value: number | null;
  total_box: Box | null;
  tied_to: string | null;
  derived_yoy_change: number | null;
}

export type KnownMember = Pick<Member, 'company_id' | 'breakdown' | 'member' | 'member_key'>;

const SPANS = ['instant', 'quarter', 'ytd', 'r12'];
const ADDING_UP = ['money', 'sqm', 'count'];

export const memberMeasuresOf = ({ catalogue }: Services): Measure[] => [...measuresOf(catalogue), ...MEMBER_MEASURES];

/** The segments and tenants that can be named. */
export const knownMembers = (sql: Sql) => sql<KnownMember[]>`
  select distinct company_id, breakdown, member, member_key from marts.breakdown_facts
  where breakdown in ('segment', 'tenant') and not is_remainder`;

function memberOf(row: Row, { unit }: Measure): Member {
  const { company_id, company, metric, period_end, basis, months, value, currency, origin, flags, proof } = row;
  const { breakdown, split, member, member_key, position, is_remainder, from_date, to_date } = row;
  const { report_id, report, page, box, label, printed, total_value, derived_yoy_change: difference } = row;
  const figure = {
    ...{ company_id, company, metric, period_end, basis, months, value, currency, origin, flags, proof },
    ...{ definition: null, notes: [], source: { report_id, report, page, box, label: `${member}, ${label}`, printed } },
  };
  const share = total_value && ADDING_UP.includes(unit) ? Number(((100 * value) / total_value).toFixed(1)) : null;
  const own = { ...figure, breakdown, split, member, member_key, position, is_remainder, from_date, to_date, share };
  if (difference === null) return own;
  const earlier = { period_end: endDate(monthOfDate(period_end) - 12), value: tidy(value - difference, value) };
  const percent = unit !== 'percent' && earlier.value ? tidy((100 * difference) / Math.abs(earlier.value)) : null;
  return {
    ...own,
    change: { base: { ...figure, ...earlier, origin: 'comparative', source: null }, difference, percent },
  };
}

/** A member by its name or key, or a ladder's bucket by the calendar year that it is. */
function isNamed({ member, member_key, from_date, to_date }: Member, name: string): boolean {
  if (/^\d{4}$/.test(name) && to_date) return to_date === `${name}-12-31` && (from_date ?? '') >= `${name}-01-01`;
  return [member, member_key].some((own) => fold(own) === fold(name.trim()));
}

/** Ranked members leave out the remainder, which is no one's. */
function chosenOf(members: Member[], { breakdown, order, skip, limit, change }: Query): Member[] {
  const named = members.filter((own) => !breakdown?.member || isNamed(own, breakdown.member));
  if (!order) return named;
  const amountOf = (own: Member) => (change ? (own.change?.percent ?? own.change?.difference) : own.value);
  return named
    .filter((own) => !own.is_remainder && amountOf(own) !== undefined)
    .sort((a, b) => (amountOf(a)! - amountOf(b)!) * (order === 'highest' ? -1 : 1))
    .map((own, at) => ({ ...own, rank: at + 1 }))
    .slice(skip, limit ? skip + limit : undefined);
}

function tableOf(rows: Row[], measure: Measure, query: Query, is_earlier: boolean): BreakdownTable {
  const { company_id, company, period_end, breakdown, split, metric, basis, months, currency, ...first } = rows[0]!;
  const { total_label: label, total_value: value, total_box: box, tied_to } = first;
  const members = rows.map((row) => memberOf(row, measure));
  return {
    ...{ company_id, company, period_end, breakdown, split, metric, basis, months, currency, is_earlier },
    total: value === null ? null : { label: label ?? '', value, box, tied_to },
    members: chosenOf(members, query),
  };
}

const hasSpan = ({ basis, months }: Row, wanted: Wanted): boolean =>
  basis === 'instant' || (wanted.to_date ? basis === 'ytd' : !wanted.months || months === wanted.months);

/** One metric's rows for a period. Many print a breakdown once a year, so "the latest" is the last one there is. */
function rowsFor(rows: Row[], wanted: Wanted, lastEnd: string): Row[] {
  const end = wanted.isLatest ? lastEnd : wanted.end;
  const own = rows.filter((row) => row.period_end === end && hasSpan(row, wanted));
  const basis = minBy(own, (row) => SPANS.indexOf(row.basis))?.basis;
  return own.filter((row) => row.basis === basis);
}

function tablesOf(rows: Row[], query: Query, measures: Measure[], periods: KnownPeriod[]): BreakdownTable[] {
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

/** With no breakdown named it gives every kind, and with no measure every metric that the tables have. */
export async function breakdownsFor(services: Services, query: Query): Promise<Breakdowns> {
  const sql = await freshMarts(services);
  const periods = await loadPeriods(sql);
  const companies = companiesFor(query, await allCompanies(sql), periods);
  const kinds = query.breakdown ? [query.breakdown.kind] : [...BREAKDOWN_KINDS];
  const rows = await sql<Row[]>`
    select * from marts.breakdown_facts
    where company_id = any (${companies.map(({ company_id }) => company_id)}::text[]) and breakdown = any (${kinds}::text[])
      ${query.measures.length ? sql`and metric = any (${query.measures}::text[])` : sql``}
    order by period_end, split, position`;
  const all = memberMeasuresOf(services);
  const keys = unique(query.measures.length ? query.measures : all.map(({ key }) => key));
  const measures = keys.flatMap((key) => all.find((measure) => measure.key === key) ?? []);
  const byKind = groupBy(rows, ({ company_id, breakdown }) => `${company_id} ${breakdown}`);
  const tables = companies.flatMap(({ company_id }) =>
    kinds.flatMap((kind) => {
      const own = byKind.get(`${company_id} ${kind}`);
      return own ? tablesOf(own, query, measures, periods.get(company_id) ?? []) : [];
    }),
  );
  return { query, companies, tables };
}
