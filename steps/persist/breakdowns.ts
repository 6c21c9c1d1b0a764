import { insertRows, type Queries } from '../../adapters/db/sql.js';
import { BREAKDOWN_KINDS } from '../../domain/figures/query.js';
import { unique } from '../../domain/lists.js';
import type { BreakdownCell } from '../../domain/reader/breakdowns/types.js';

/** Replaces a report's breakdowns. One that a model was paid for stays until something has been found in its place. */
export async function saveBreakdowns(tx: Queries, reportId: string, cells: BreakdownCell[]): Promise<void> {
  const found = unique(cells.map(({ breakdown }) => breakdown));
  await tx`
    delete from raw.breakdown_cells
    where report_id = ${reportId} and (tier <> 'vision' or breakdown = any (${found}::text[]))`;
  await insertRows(
    tx,
    'raw.breakdown_cells',
    cells.map((cell) => ({ report_id: reportId, ...cell })),
  );
}

/** A report's stored cells, table by table: those of one period, or with `periodEnd` undefined, of all. */
export async function breakdownCells(
  sql: Queries,
  reportId: string,
  periodEnd?: string | null,
): Promise<BreakdownCell[]> {
  const cells = await sql<BreakdownCell[]>`
    select breakdown, split, position, member, is_remainder, from_date, to_date, metric, period_end, basis, months, value,
      currency, tier, proof, page, box, printed, label, total_label, total_value, total_box, tied_to
    from raw.breakdown_cells
    where report_id = ${reportId} and ${periodEnd === undefined ? sql`true` : sql`period_end = ${periodEnd}`}
    order by array_position(${[...BREAKDOWN_KINDS]}::text[], breakdown), split, period_end desc, page, metric, basis, position`;
  return [...cells];
}
