// What the store holds that a company's series and their names are made from.
import type { Queries } from '../../adapters/db/sql.js';
import type { KnownFigure, ModelAnswer, Refusal } from '../../domain/series/name.js';
import type { ReportRow } from '../../domain/series/types.js';

export interface StoredRow extends ReportRow {
  series_id: string | null;
  metric: string | null;
}

export async function storedSeries(sql: Queries, company: string | null) {
  const reports = await sql<{ id: string; period_end: string }[]>`
    select id, period_end from raw.reports where company_id = ${company} and period_end is not null
    order by period_end, type = 'annual', is_correction, id`;
  const ids = reports.map(({ id }) => id);
  const rows = await sql<StoredRow[]>`
    select * from raw.printed_rows where report_id = any (${ids}::text[]) order by position`;
  const accepted = await sql<KnownFigure[]>`
    select report_id, metric, basis, period_end, value, step, page, box from raw.candidates
    where report_id = any (${ids}::text[]) and accepted and basis is not null and tier <> 'naming'`;
  const picks = await sql<KnownFigure[]>`
    select report_id, metric, basis, period_end, value, 0 as step, page, box from raw.corrections
    where company_id = ${company} and action = 'pick' and undone_at is null and not is_replaced and box is not null
    order by created_at, id`;
  const answers = await sql<ModelAnswer[]>`select * from raw.row_namings where report_id = any (${ids}::text[])`;
  const refusals = answers.some(({ metric }) => metric)
    ? await sql<Refusal[]>`
        select metric, basis, period_end, value from raw.corrections
        where company_id = ${company} and action in ('not_reported', 'pick') and undone_at is null and not is_replaced`
    : [];
  return { reports, rows, accepted, picks, answers, refusals };
}
