// How well a store's reports were read, judged by nothing but the reports themselves.
import type { Services } from '../../adapters/services.js';
import type { Audit, AuditedReport, Disagreement } from '../../domain/mart/types.js';
import { sum } from '../../domain/lists.js';
import { requireCompany } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';

type Pair = Disagreement & { agrees: boolean };

const CORE_STATEMENTS = ['income', 'balance'];

/** From 0 up: a disagreement weighs most, then a statement that is not proved, then the share of single values. */
function doubtOf(report: Omit<AuditedReport, 'doubt'>): number {
  const values = report.arithmetic + report.repeated + report.single;
  const disagreements =
    report.editions_compared - report.editions_agreeing + report.comparatives_compared - report.comparatives_agreeing;
  const unproved = CORE_STATEMENTS.filter((kind) => !report.proved_statements?.includes(kind)).length;
  return Number((Math.min(disagreements, 3) * 1.5 + unproved + (values ? report.single / values : 2)).toFixed(2));
}

/** Every report's statements, proofs and agreement with the others, the worst report first. */
export async function audit(services: Services, company?: string): Promise<Audit> {
  const sql = await freshMarts(services);
  const isWanted = company ? sql`reports.company_id = ${(await requireCompany(sql, company)).id}` : sql`true`;
  const stored = await sql<AuditedReport[]>`
    select reports.id as report_id, source, companies.name as company, reports.period_end, proved_statements,
      count(*) filter (where proof = 'arithmetic') as arithmetic,
      count(*) filter (where proof = 'repeated') as repeated,
      count(*) filter (where proof = 'single' or (accepted and proof is null)) as single,
      (select count(*) from raw.metric_outcomes where report_id = reports.id and outcome = 'unresolved') as unresolved
    from raw.reports
    left join raw.companies on companies.id = company_id
    left join raw.candidates on report_id = reports.id and accepted and candidates.period_end = reports.period_end
    where ${isWanted}
    group by reports.id, companies.name`;
  // A figure per share that a split has restated is no disagreement.
  const pairs = await sql<Pair[]>`
    with printed as (
      select reports.*, candidates.period_end as figure_end, metric, basis, value, step, candidates.currency as figure_currency, page
      from raw.reports join raw.candidates on report_id = reports.id
      where accepted and ${isWanted}
    )
    select
      case when other.period_end = own.period_end then 'edition' else 'comparative' end as kind,
      own.id as report_id, other.id as other_report_id, own.metric, own.basis, own.figure_end as period_end,
      own.value, own.page, other.value as other_value, other.page as other_page,
      abs(own.value - other.value) <= 0.55 * (own.step + other.step) as agrees
    from printed as own
    join printed as other
      on (other.company_id, other.figure_end, other.metric, other.basis) = (own.company_id, own.figure_end, own.metric, own.basis)
      and other.figure_currency is not distinct from own.figure_currency and other.id <> own.id
    join raw.metrics on key = own.metric
    where other.period_end = other.figure_end and (other.period_end < own.period_end or other.language <> own.language)
      and not (unit in ('shares', 'money_per_share') and exists (
        select from intermediate.int_splits as splits
        where splits.company_id = own.company_id and first_report > other.period_end and first_report <= own.period_end
      ))`;
  const breakdowns = await sql<(AuditedReport['breakdowns'][number] & { report_id: string })[]>`
    select report_id, breakdown, count(*) filter (where proof = 'arithmetic') as arithmetic,
      count(*) filter (where proof <> 'arithmetic') as single, count(tied_to) as tied
    from raw.breakdown_cells as cells join raw.reports on reports.id = report_id and reports.period_end = cells.period_end
    where ${isWanted}
    group by report_id, breakdown order by breakdown`;
  const tally = (id: string, kind: Pair['kind']) => pairs.filter((pair) => pair.report_id === id && pair.kind === kind);
  const reports = stored.map((report) => {
    const [editions, comparatives] = [tally(report.report_id, 'edition'), tally(report.report_id, 'comparative')];
    const counted = {
      ...report,
      editions_compared: editions.length,
      editions_agreeing: editions.filter(({ agrees }) => agrees).length,
      comparatives_compared: comparatives.length,
      comparatives_agreeing: comparatives.filter(({ agrees }) => agrees).length,
      breakdowns: breakdowns.filter((own) => own.report_id === report.report_id).map(({ report_id, ...own }) => own),
      disagreements: [...editions, ...comparatives].filter(({ agrees }) => !agrees).map(({ agrees, ...pair }) => pair),
    };
    return { ...counted, doubt: doubtOf(counted) };
  });
  const total = (field: Exclude<keyof Audit['totals'], 'reports' | 'proved'>) =>
    sum(reports.map((report) => report[field]));
  return {
    reports: reports.sort((a, b) => b.doubt - a.doubt || a.source.localeCompare(b.source)),
    totals: {
      reports: reports.length,
      proved: reports.filter(({ proved_statements: kinds }) => CORE_STATEMENTS.every((kind) => kinds?.includes(kind)))
        .length,
      arithmetic: total('arithmetic'),
      repeated: total('repeated'),
      single: total('single'),
      editions_compared: total('editions_compared'),
      editions_agreeing: total('editions_agreeing'),
      comparatives_compared: total('comparatives_compared'),
      comparatives_agreeing: total('comparatives_agreeing'),
    },
  };
}
