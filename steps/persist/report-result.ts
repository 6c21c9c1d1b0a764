import type { Services } from '../../adapters/services.js';
import { type Figure, type Signal, signalOf } from '../../domain/figures.js';

export type ReportValue = Pick<
  Figure,
  'metric' | 'basis' | 'value' | 'currency' | 'page' | 'box' | 'label' | 'printed' | 'tier' | 'confidence'
> & {
  citation?: string;
};

/** What a report prints for its own period: the line that `kvartal extract --json` writes. */
export interface ReportResult {
  company: string | null;
  period_end: string | null;
  signal: Signal;
  values: ReportValue[];
  missing: { metric: string; reason: 'not_reported' | 'unresolved' }[];
  report_id: string | null;
}

/** A stored report's result. */
export async function reportResult(services: Services, reportId: string): Promise<ReportResult> {
  const sql = await services.db();
  const [report] = await sql<Pick<ReportResult, 'company' | 'period_end'>[]>`
    select companies.name as company, period_end
    from raw.reports left join raw.companies on companies.id = company_id
    where reports.id = ${reportId}`;
  const rows = await sql<(Omit<ReportValue, 'citation'> & Pick<Figure, 'citation'>)[]>`
    select metric, basis, value, currency, page, box, label, printed, tier, confidence, citation
    from raw.candidates join raw.metrics on key = metric
    where report_id = ${reportId} and accepted and period_end = ${report?.period_end ?? null}
    order by position, array_position(array['quarter', 'ytd', 'r12'], basis)`;
  const missing = await sql<ReportResult['missing']>`
    select metric, outcome as reason
    from raw.metric_outcomes join raw.metrics on key = metric
    where report_id = ${reportId} and outcome <> 'found'
    order by position`;
  const values = rows.map(({ citation, ...value }) => ({ ...value, ...(citation ? { citation } : {}) }));
  return {
    company: report?.company ?? null,
    period_end: report?.period_end ?? null,
    signal: signalOf(values),
    values,
    missing: [...missing],
    report_id: reportId,
  };
}
