// Figures that a later report prints differently. What a split alone explains is no restatement.
import type { Queries } from '../../adapters/db/sql.js';
import type { Restated } from '../../domain/brief/brief.js';
import type { Figure, Source } from '../../domain/figures/cell.js';
import { SLOT_COLUMNS } from '../../domain/figures/fact-id.js';
import { groupBy } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';
import { changeBetween } from '../../domain/figures/changes.js';

type Place = Pick<
  Figure,
  'company_id' | 'company' | 'metric' | 'period_end' | 'basis' | 'months' | 'currency' | 'fact_id'
>;

interface Row extends Place {
  original_value: number;
  restated_value: number;
  restated_in: string;
  original: Source;
  restated: Source;
  unit: Measure['unit'];
}

const sourceOf = (sql: Queries, which: 'original' | 'restated') => sql`(
  select jsonb_build_object('report_id', report_id, 'report', source, 'page', page, 'box', box, 'label', label, 'printed', printed)
  from raw.candidates as own join raw.reports on reports.id = report_id
  where (report_id, own.metric, own.period_end, own.basis) = (${sql(`${which}_report_id`)}, restatements.metric, restatements.period_end, restatements.basis)
    and accepted
  limit 1
) as ${sql(which)}`;

function restatedOf({
  original_value,
  restated_value,
  restated_in,
  original,
  restated,
  unit,
  ...place
}: Row): Restated {
  const figure = { ...place, flags: [], flag_codes: [], proof: null, definition: null };
  const after: Figure = {
    ...{ ...figure, value: restated_value, origin: 'comparative', source: restated },
    notes: [{ code: 'restated', value: restated_value, in: restated_in }],
  };
  const before: Figure = { ...figure, value: original_value, origin: 'reported', source: original, notes: [] };
  return { ...after, change: changeBetween(before, after, unit) };
}

/** The latest first. With `reportEnd`, only what the report for that period restates. */
export async function loadRestated(sql: Queries, ids: string[], reportEnd?: string): Promise<Restated[]> {
  const rows = await sql<Row[]>`
    select fact_id, company_id, restatements.company, metric, period_end, basis, restatements.currency, original_value, restated_value, restated_in,
      months, metrics.unit, ${sourceOf(sql, 'original')}, ${sourceOf(sql, 'restated')}
    from marts.restatements
    join marts.metric_facts as facts using (${sql(SLOT_COLUMNS)})
    join marts.metrics using (metric)
    where company_id = any (${ids}::text[]) and facts.split_adjusted_value = facts.value
      ${reportEnd ? sql`and restated_in = ${reportEnd}` : sql``}
    order by restatements.company, restated_in desc, period_end desc, position, basis`;
  // A first quarter is also its year to date.
  const once = groupBy(rows, ({ company_id, period_end, metric, months }) =>
    [company_id, period_end, metric, months].join(),
  );
  return [...once.values()].map(([first]) => restatedOf(first!));
}
