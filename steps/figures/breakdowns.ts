// A query that names a breakdown, as tables of members.
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { Breakdowns, Member } from '../../domain/figures/breakdown.js';
import { companiesFor } from '../../domain/figures/companies.js';
import { MEMBER_COLUMNS, type MemberFact, tablesOf } from '../../domain/figures/member-tables.js';
import { wantedBy } from '../../domain/figures/periods.js';
import { BREAKDOWN_KINDS, type Query } from '../../domain/figures/query.js';
import { CELL_COLUMNS } from '../../domain/figures/stored.js';
import { groupBy, unique } from '../../domain/lists.js';
import { MEMBER_MEASURES } from '../../domain/mart/credit-measures.js';
import { type Measure, measuresOf } from '../../domain/mart/measures.js';
import { type Mart, openMart } from '../mart/open.js';
import { loadFacts } from './load.js';
import { sectorOf } from './sector.js';

export type KnownMember = Pick<Member, 'company_id' | 'breakdown' | 'member' | 'member_key'>;

export const memberMeasuresOf = ({ catalogue }: Pick<Services, 'catalogue'>): Measure[] => [
  ...measuresOf(catalogue),
  ...MEMBER_MEASURES,
];

/** The segments and tenants that can be named. */
export const knownMembers = (sql: Queries) => sql<KnownMember[]>`
  select distinct company_id, breakdown, member, member_key from marts.breakdown_facts
  where breakdown in ('segment', 'tenant') and not is_remainder`;

/** The last period in which each company has each kind of table, with one of the metrics if any are named. */
async function lastEnds({ sql, relation }: Mart, ids: string[], kinds: string[], metrics: string[]) {
  const rows = await sql<{ id: string; period_end: string }[]>`
    select id, last.period_end
    from unnest(${ids}::text[]) as id, unnest(${kinds}::text[]) as kind, lateral (
      select period_end from ${relation('breakdown_facts')}
      where company_id = id and breakdown = kind ${metrics.length ? sql`and metric = any (${metrics}::text[])` : sql``}
      order by period_end desc limit 1
    ) as last`;
  return groupBy(rows, ({ id }) => id);
}

/** With no breakdown named it gives every kind, and with no measure every metric that the tables have. */
export async function breakdownsIn(mart: Mart, query: Query): Promise<Breakdowns> {
  const { known, periods } = await sectorOf(mart);
  const companies = companiesFor(query, known, periods);
  const ids = companies.map(({ company_id }) => company_id);
  const kinds = query.breakdown ? [query.breakdown.kind] : [...BREAKDOWN_KINDS];
  const all = memberMeasuresOf(mart);
  const keys = unique(query.measures.length ? query.measures : all.map(({ key }) => key));
  const wantedOf = (id: string) => [true, false].flatMap((isFlow) => wantedBy(query, isFlow, periods.get(id) ?? []));
  const forLatest = ids.filter((id) => wantedOf(id).some(({ isLatest }) => isLatest));
  const last = forLatest.length ? await lastEnds(mart, forLatest, kinds, query.measures) : undefined;
  const needs = ids.map((id) => ({
    company_id: id,
    metrics: keys,
    days: [
      ...wantedOf(id).flatMap(({ end }) => end ?? []),
      ...(last?.get(id) ?? []).map(({ period_end }) => period_end),
    ],
  }));
  const facts = await loadFacts<MemberFact>(mart, 'member', needs, [...CELL_COLUMNS, ...MEMBER_COLUMNS]);
  facts.sort((a, b) => a.period_end.localeCompare(b.period_end) || a.split - b.split || a.position - b.position);
  const measures = keys.flatMap((key) => all.find((measure) => measure.key === key) ?? []);
  const byKind = groupBy(facts, ({ company_id, breakdown }) => `${company_id} ${breakdown}`);
  const tables = ids.flatMap((id) =>
    kinds.flatMap((kind) => {
      const own = byKind.get(`${id} ${kind}`);
      return own ? tablesOf(own, query, measures, periods.get(id) ?? []) : [];
    }),
  );
  return { query, companies, tables };
}

export const breakdownsFor = async (services: Services, query: Query): Promise<Breakdowns> =>
  breakdownsIn(await openMart(services), query);
