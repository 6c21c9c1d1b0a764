import type { Services } from '../../adapters/services.js';
import { notesOnDiscardedTables, type Printing } from '../../domain/reader/discarded-tables.js';
import { type ReadValue, signalOf } from '../../domain/reader/read-values.js';
import type { ReportResult, ReportValue } from '../../domain/reader/result.js';
import { breakdownCells } from './breakdowns.js';

export type { ReportResult, ReportValue };

async function discardedTables(services: Services, reportId: string): Promise<string[]> {
  const ofPeriod = await (await services.db())<Printing[]>`
    select metric, page, form, accepted, reason, reason_code
    from raw.candidates
    where report_id = ${reportId} and period_end = (select period_end from raw.reports where id = ${reportId})
    order by page, reason`;
  return notesOnDiscardedTables(ofPeriod);
}

/** The metrics that a model has read otherwise than the layout tier. */
async function disputedMetrics(services: Services, reportId: string): Promise<string[]> {
  const rows = await (await services.db())<{ metric: string }[]>`
    select distinct metric from raw.candidates where report_id = ${reportId} and reason_code = 'model_disagrees' order by metric`;
  return rows.map(({ metric }) => metric);
}

/** A stored report's result. */
export async function reportResult(services: Services, reportId: string): Promise<ReportResult> {
  const sql = await services.db();
  const [report] = await sql<Pick<ReportResult, 'company' | 'period_end'>[]>`
    select companies.name as company, period_end
    from raw.reports left join raw.companies on companies.id = company_id
    where reports.id = ${reportId}`;
  const rows = await sql<(Omit<ReportValue, 'citation'> & Pick<ReadValue, 'citation'>)[]>`
    select metric, basis, value, currency, page, box, label, printed, tier, confidence, proof, citation
    from raw.candidates join raw.metrics on key = metric
    where report_id = ${reportId} and accepted and period_end = ${report?.period_end ?? null}
    order by position, array_position(array['quarter', 'ytd', 'r12'], basis)`;
  const missing = await sql<ReportResult['missing']>`
    select metric, outcome as reason
    from raw.metric_outcomes join raw.metrics on key = metric
    where report_id = ${reportId} and outcome <> 'found'
    order by position`;
  const values = rows.map(({ citation, ...value }) => ({ ...value, ...(citation ? { citation } : {}) }));
  const doubts = [...(await discardedTables(services, reportId)), ...(await disputedMetrics(services, reportId))];
  return {
    company: report?.company ?? null,
    period_end: report?.period_end ?? null,
    signal: signalOf(values, doubts.length > 0),
    values,
    // A row that a model has named gives a value, and leaves the reader's own outcome as it is.
    missing: missing.filter(({ metric }) => !values.some((own) => own.tier === 'naming' && own.metric === metric)),
    breakdowns: await breakdownCells(sql, reportId, report?.period_end ?? null),
    report_id: reportId,
  };
}

/** What a user should know about how far a stored report could be checked. */
export async function reportNotes(services: Services, reportId: string): Promise<string[]> {
  const [report] = await (await services.db())<
    { proved_statements: string[] | null; is_property_report: boolean | null; has_lines: boolean }[]
  >`
    select proved_statements, is_property_report, exists (select from raw.statement_lines where report_id = id) as has_lines
    from raw.reports where id = ${reportId}`;
  if (!report?.proved_statements) return [];
  return [
    report.proved_statements.length === 0 &&
      'No statement in it could be proved by its sums, so its figures are less sure.',
    report.proved_statements.length > 0 &&
      !report.has_lines &&
      'Its statements add up, but their unit is neither stated nor proved.',
    !report.is_property_report &&
      "It does not seem to be a property company's report, so only the general metrics were sought.",
    ...(await discardedTables(services, reportId)),
    ...(await disputedMetrics(services, reportId)).map(
      (metric) => `A model read another figure for ${metric}, so it is flagged.`,
    ),
  ].filter((note) => note !== false);
}
