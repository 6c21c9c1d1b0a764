import type { Services } from '../../adapters/services.js';
import { type CoverageCell, type CoverageGrid, coverageState } from '../../domain/coverage.js';
import { groupBy } from '../../domain/lists.js';
import { lastQuarterEnd, quartersBetween } from '../../domain/periods.js';
import { membersOf } from '../companies/groups.js';
import { allCompanies, requireCompany } from '../companies/list.js';
import { type Mart, openMart } from '../mart/open.js';

interface Known {
  company_id: string;
  period_end: string;
  reports: CoverageCell['reports'] | null;
  /** A presentation or a preliminary notice does not stand in for the report. */
  has_report: boolean | null;
  outcome: string | null;
  notes: string[] | null;
  searched_at: Date | null;
  metrics: number | null;
}

function knownQuarters({ sql, relation }: Mart, ids: string[]) {
  const quarterEnd = sql`(date_trunc('quarter', period_end::timestamp) + interval '3 months - 1 day')::date`;
  return sql<Known[]>`
    with stored as (
      select company_id, ${quarterEnd} as period_end, bool_or(kind = 'report') as has_report,
        jsonb_agg(jsonb_build_object('id', id, 'source', source) order by created_at) as reports
      from raw.reports where period_end is not null group by 1, 2
    ),
    counted as (
      select company_id, ${quarterEnd} as period_end,
        max(metrics_reported + metrics_comparative + metrics_derived + metrics_corrected) as metrics
      from ${relation('coverage')} group by 1, 2
    )
    select company_id, period_end, reports, has_report, outcome, notes, searched_at, metrics
    from stored
    full join raw.period_searches using (company_id, period_end)
    full join counted using (company_id, period_end)
    where company_id = any (${ids}::text[])
    order by period_end`;
}

function cellOf(period_end: string, known: Known | undefined): CoverageCell {
  return {
    period_end,
    state: coverageState(Boolean(known?.has_report), known?.outcome ?? null),
    reports: known?.reports ?? [],
    metrics: known?.metrics ?? 0,
    notes: known?.has_report ? [] : (known?.notes ?? []),
    searched_at: known?.searched_at?.toISOString() ?? null,
  };
}

/** The companies that have a report or a search, from the first such quarter to the last that has ended. */
export async function coverageGrid(
  services: Services,
  { company, group }: { company?: string; group?: string } = {},
): Promise<CoverageGrid> {
  const mart = await openMart(services);
  const all = await allCompanies(mart.sql);
  const named = company ? await requireCompany(mart.sql, company) : undefined;
  const wanted = (group ? membersOf(all, group) : all)
    .filter(({ id, status }) => status !== 'removed' && (!named || id === named.id))
    .toSorted((a, b) => a.name.localeCompare(b.name, 'sv'));
  const known = await knownQuarters(
    mart,
    wanted.map(({ id }) => id),
  );
  const attempted = known.filter(({ reports, outcome }) => reports ?? outcome);
  if (attempted.length === 0) return { quarters: [], companies: [] };
  const last = [attempted.at(-1)!.period_end, lastQuarterEnd(new Date())].sort()[1]!;
  const quarters = quartersBetween(attempted[0]!.period_end, last);
  const shown = new Set(attempted.map(({ company_id }) => company_id));
  const byCompany = groupBy(known, ({ company_id }) => company_id);
  const companies = wanted
    .filter(({ id }) => shown.has(id))
    .map(({ id, name }) => {
      const own = new Map(byCompany.get(id)!.map((row) => [row.period_end, row]));
      return { company_id: id, company: name, cells: quarters.map((end) => cellOf(end, own.get(end))) };
    });
  return { quarters, companies };
}
