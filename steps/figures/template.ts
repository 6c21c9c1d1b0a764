// A company's statements on the template, side by side over time.
import type { Services } from '../../adapters/services.js';
import type { TemplateSheet } from '../../domain/figures/template.js';
import { type StoredTemplateLine, templateSheetsOf } from '../../domain/figures/template-sheets.js';
import { requireCompany } from '../companies/list.js';
import { openMart } from '../mart/open.js';
import type { Span } from './request.js';
import { sectorOf } from './sector.js';

/** Gives the sheets on any span. With `comparatives`, a period whose own report is not loaded is taken from a later one. */
export async function loadTemplateSheets(
  services: Services,
  typed: string,
  comparatives = false,
): Promise<(span: Span) => TemplateSheet[]> {
  const mart = await openMart(services);
  const { sql } = mart;
  const { id } = await requireCompany(sql, typed);
  const known = (await sectorOf(mart)).periods.get(id) ?? [];
  const stored = await sql<StoredTemplateLine[]>`
    select
      statement, period_end, basis, months, currency, column_origin, report_id, is_proved, scale, decimals,
      line, value, origin, is_summed, flags, printed_rows
    from marts.template_lines
    where company_id = ${id} ${comparatives ? sql`` : sql`and column_origin = 'reported'`}`;
  return (span) => templateSheetsOf(services.catalogue.template, stored, known, span);
}

export const templateOf = async (
  services: Services,
  typed: string,
  span: Span = 'quarter',
  comparatives = false,
): Promise<TemplateSheet[]> => (await loadTemplateSheets(services, typed, comparatives))(span);
