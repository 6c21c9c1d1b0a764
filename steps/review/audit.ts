// How well a store's reports were read, judged by nothing but the reports themselves.
import { paged, type Paging } from '../../adapters/db/paging.js';
import type { Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { batches, groupBy } from '../../domain/lists.js';
import type { Audit, AuditedReport } from '../../domain/mart/types.js';
import { requireCompany } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';

type Tallied = Omit<AuditedReport, 'breakdowns'>;

const REPORTS_PER_QUERY = 200;

/** A report with no company is in no build, and has no others to be held against. Nor has one that awaits its first build. */
const tallied = (sql: Sql, companyId: string | undefined) => sql`
  with built as (
    select reports.id, source, reports.company_id, period_end, proved_statements, audits.report_id is not null as is_built,
      arithmetic, repeated, single, unresolved,
      editions_compared, editions_agreeing, comparatives_compared, comparatives_agreeing, disagreements
    from raw.reports
    left join intermediate.int_audits as audits on (audits.company_id, report_id) = (reports.company_id, reports.id)
    where ${companyId ? sql`reports.company_id = ${companyId}` : sql`true`}
  ),
  tallied as (
    select * from built where is_built
    union all
    select id, source, company_id, period_end, proved_statements, is_built, proofs.*, 0, 0, 0, 0, '[]'
    from built, lateral (
      select arithmetic, repeated, single, unresolved from intermediate.int_report_proofs where report_id = built.id limit 1
    ) as proofs
    where not is_built
  )`;

const unprovedCount = (sql: Sql) =>
  sql`(('income' = any (proved_statements)) is not true)::int + (('balance' = any (proved_statements)) is not true)::int`;

/** From 0 up: a disagreement weighs most, then a statement that is not proved, then the share of single values. */
const doubt = (sql: Sql) => sql`round(
  1.5 * least(editions_compared - editions_agreeing + comparatives_compared - comparatives_agreeing, 3)
    + ${unprovedCount(sql)} + coalesce(single::numeric / nullif(arithmetic + repeated + single, 0), 2),
  2)`;

async function withBreakdowns(sql: Sql, reports: Tallied[]): Promise<AuditedReport[]> {
  const rows = await sql<(AuditedReport['breakdowns'][number] & { report_id: string })[]>`
    select id as report_id, counts.* from raw.reports, lateral (
      select breakdown, count(*) filter (where proof = 'arithmetic') as arithmetic,
        count(*) filter (where proof <> 'arithmetic') as single, count(tied_to) as tied
      from raw.breakdown_cells where (report_id, period_end) = (reports.id, reports.period_end) group by breakdown
    ) as counts
    where id = any (${reports.map(({ report_id }) => report_id)}::text[])
    order by breakdown`;
  const byReport = groupBy(rows, ({ report_id }) => report_id);
  return reports.map((report) => ({
    ...report,
    breakdowns: (byReport.get(report.report_id) ?? []).map(({ report_id, ...counts }) => counts),
  }));
}

async function totalsOf(sql: Sql, companyId: string | undefined): Promise<Audit['totals']> {
  const sum = (column: keyof Audit['totals']) => sql`coalesce(sum(${sql(column)}), 0) as ${sql(column)}`;
  const [totals] = await sql<Audit['totals'][]>`
    ${tallied(sql, companyId)}
    select count(*) as reports, count(*) filter (where ${unprovedCount(sql)} = 0) as proved,
      ${sum('arithmetic')}, ${sum('repeated')}, ${sum('single')},
      ${sum('editions_compared')}, ${sum('editions_agreeing')}, ${sum('comparatives_compared')}, ${sum('comparatives_agreeing')}
    from tallied`;
  return totals!;
}

/** The reports' statements, proofs and agreement with the others, the worst report first. The totals are of all pages. */
export async function audit(services: Services, company?: string, paging: Paging = {}): Promise<Audit> {
  const sql = await freshMarts(services);
  const companyId = company ? (await requireCompany(sql, company)).id : undefined;
  const page = await sql<Tallied[]>`
    ${tallied(sql, companyId)}
    select id as report_id, source, (select name from raw.companies where id = company_id) as company, period_end, proved_statements,
      arithmetic, repeated, single, unresolved,
      editions_compared, editions_agreeing, comparatives_compared, comparatives_agreeing, disagreements, ${doubt(sql)} as doubt
    from tallied order by doubt desc, lower(source), tallied.id ${paged(sql, paging)}`;
  const reports: AuditedReport[] = [];
  for (const batch of batches(page, REPORTS_PER_QUERY)) reports.push(...(await withBreakdowns(sql, batch)));
  return { reports, totals: await totalsOf(sql, companyId) };
}
