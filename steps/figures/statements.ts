// A company's statements as reported, side by side over time.
import type { Services } from '../../adapters/services.js';
import type { StatementSheet } from '../../domain/figures/statement.js';
import { type Line, sheetsOf } from '../../domain/figures/statement-sheets.js';
import { requireCompany } from '../companies/list.js';
import { openMart } from '../mart/open.js';
import type { Span } from './request.js';
import { sectorOf } from './sector.js';

/** With `comparatives`, a period whose own report is not loaded is taken from a later one. */
export async function statementsOf(
  services: Services,
  typed: string,
  span: Span = 'quarter',
  comparatives = false,
): Promise<StatementSheet[]> {
  const mart = await openMart(services);
  const { sql } = mart;
  const { id } = await requireCompany(sql, typed);
  const known = (await sectorOf(mart)).periods.get(id) ?? [];
  const stored = await sql<Line[]>`
    select lines.*, language, edition
    from marts.statement_lines as lines
    join (
      select id as report_id, language, row_number() over (order by period_end, is_correction, published_on nulls first, id)::int as edition
      from raw.reports where company_id = ${id}
    ) as editions using (report_id)
    where company_id = ${id} ${comparatives ? sql`` : sql`and origin = 'reported'`}`;
  const cells = await sql<(Pick<Line, 'report_id' | 'page' | 'box'> & { series_id: string })[]>`
    select report_id, page, cell -> 'box' as box, series_id
    from raw.reports join raw.printed_rows on report_id = id, jsonb_array_elements(cells) as cell
    where company_id = ${id} and statement is not null`;
  const placeOf = ({ report_id, page, box }: Pick<Line, 'report_id' | 'page' | 'box'>) =>
    `${report_id} ${page} ${box.join()}`;
  const seriesAt = new Map(cells.map((cell) => [placeOf(cell), cell.series_id]));
  const lines = stored.map((line) => ({ ...line, series_id: seriesAt.get(placeOf(line)) }));
  return sheetsOf(lines, known, span);
}
