// Which columns a listing of a mart relation has.
import { columnsOf } from '../../adapters/db/columns.js';
import type { Queries } from '../../adapters/db/sql.js';
import { type Catalogue, columnOf } from '../../domain/catalogue.js';
import { UsageError } from '../../domain/errors.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import type { Sheet } from '../../domain/mart/sheet.js';
import type { SqlModel } from '../transform/project.js';

/** The stored columns' types, without their lengths and scales. */
export async function typesOf(sql: Queries, { relation }: SqlModel): Promise<Record<string, string>> {
  const columns = await columnsOf(sql, relation);
  if (columns.length === 0) throw new UsageError(`${relation} is not built. \`kvartal models run\` says why.`);
  return Object.fromEntries(columns.map(({ name, type }) => [name, type.replace(/\(.*\)/, '')]));
}

/** With a metric, the other measures' columns are left out. */
export function forMetric(sheet: Sheet, catalogue: Catalogue, metric: string | undefined): Sheet {
  if (!metric) return sheet;
  const others = factMeasuresOf(catalogue)
    .filter(({ key }) => key !== metric)
    .map(columnOf);
  const columns = sheet.columns.filter((name) => !others.includes(name));
  const rows = sheet.rows.map((row) => Object.fromEntries(columns.map((name) => [name, row[name]])));
  return { ...sheet, columns, rows };
}
