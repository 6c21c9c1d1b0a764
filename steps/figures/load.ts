// The rows that figures are chosen from.
import type { Sql } from '../../adapters/db/sql.js';
import type { Note, Source } from '../../domain/figures/cell.js';
import type { KnownPeriod, OpenMetric, StoredFigure } from '../../domain/figures/stored.js';
import { groupBy } from '../../domain/lists.js';
import type { Fact } from '../../domain/mart/types.js';

interface FactRow extends Omit<
  Fact,
  'quarter' | 'tier' | 'confidence' | 'citation' | 'derived_from' | 'derived_yoy_change_pct'
> {
  months: number | null;
  restated_value: number | null;
  restated_in: string | null;
  comparative: Pick<Source, 'page' | 'box' | 'label' | 'printed'> | null;
}

/** The length of a flow's period, as a column beside those of marts.metric_facts. */
export const monthsColumn = (sql: Sql) => sql`round((period_end - period_start) / 30.4)::int as months`;

function notesOn({ value, split_adjusted_value, restated_value, restated_in }: FactRow): Note[] {
  // A split restates every figure per share, which is no news.
  if (split_adjusted_value !== value) return [{ code: 'split_adjusted', as_printed: value }];
  if (restated_value === null || restated_value === value) return [];
  return [{ code: 'restated', value: restated_value, in: restated_in! }];
}

function figureOf(row: FactRow): StoredFigure {
  const { company_id, company, metric, period_end, basis, months, currency, origin, flags, proof, definition } = row;
  const { report_id, report, page, box, label, printed } = row;
  return {
    ...{ company_id, company, metric, period_end, basis, months },
    value: row.split_adjusted_value,
    ...{ currency, origin, flags, proof, definition },
    source:
      report_id && page ? { report_id, report: report!, page, box: box!, label: label!, printed: printed! } : null,
    notes: notesOn(row),
    yearly_difference: row.derived_yoy_change,
    comparative_source: row.comparative && { report_id: report_id!, report: report!, ...row.comparative },
  };
}

/** Every figure that some companies have for some metrics, within a range of dates. */
export async function loadFigures(
  sql: Sql,
  ids: string[],
  metrics: string[],
  since: string | undefined,
): Promise<StoredFigure[]> {
  const rows = await sql<FactRow[]>`
    select company_id, facts.company, period_end, metric, basis, facts.value, split_adjusted_value, facts.currency, facts.origin,
      facts.flags, facts.proof, facts.definition, facts.report_id, facts.report, facts.page, facts.box, facts.label, facts.printed,
      derived_yoy_change, ${monthsColumn(sql)}, restated_value, restated_in, (
      select jsonb_build_object('page', page, 'box', box, 'label', label, 'printed', printed)
      from raw.candidates as own
      where (own.report_id, own.metric, own.basis) = (facts.report_id, facts.metric, facts.basis) and accepted
        and own.period_end = (facts.period_end + 1 - interval '1 year')::date - 1
    ) as comparative
    from marts.metric_facts as facts
    left join marts.restatements using (company_id, period_end, metric, basis)
    where company_id = any (${ids}::text[]) and metric = any (${metrics}::text[])
      ${since ? sql`and period_end >= ${since}` : sql``}
    order by period_end`;
  return rows.map(figureOf);
}

/** Each company's periods, the earliest first. */
export async function loadPeriods(sql: Sql): Promise<Map<string, KnownPeriod[]>> {
  const rows = await sql<KnownPeriod[]>`
    select company_id, period_end, bool_or(has_report) as has_report, bool_or(closes_year) as closes_year,
      coalesce(max(months_into_year) filter (where has_report), max(months_into_year)) as months_into_year
    from (
      select company_id, period_end, true as has_report, months_into_year, coalesce(type <> 'interim', false) as closes_year
      from raw.reports where period_end is not null
      union all
      select company_id, period_end, false, max(round((period_end - period_start) / 30.4)::int) filter (where basis = 'ytd'), false
      from marts.metric_facts group by company_id, period_end
    ) as periods
    where company_id in (select id from raw.companies where status <> 'removed')
    group by company_id, period_end order by period_end`;
  return groupBy(rows, ({ company_id }) => company_id);
}

export const loadOpenMetrics = (sql: Sql, ids: string[], metrics: string[]) => sql<OpenMetric[]>`
  select company_id, period_end, metric, bool_or(is_withdrawn) as is_withdrawn
  from (
    select company_id, period_end, metric, false as is_withdrawn
    from raw.metric_outcomes join raw.reports on reports.id = report_id where outcome = 'unresolved'
    union all
    select company_id, period_end, metric, true from raw.corrections where action = 'not_reported' and undone_at is null
  ) as open
  where company_id = any (${ids}::text[]) and metric = any (${metrics}::text[])
  group by company_id, period_end, metric`;
