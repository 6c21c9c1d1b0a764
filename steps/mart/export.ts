import { stringify } from 'csv-stringify/sync';
import type { Services } from '../../adapters/services.js';
import { asFiltered, type MartFilter, martNamed, martRows, pageOf, type Sheet } from '../figures/relations.js';

export const EXPORT_FORMATS = ['csv', 'excel-csv', 'xlsx', 'jsonl', 'parquet'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

type Cell = string | number | null;

const EXCEL_CELL_LENGTH = 32_767;

function cellOf(value: unknown): Cell {
  if (value === null || typeof value === 'number' || typeof value === 'string') return value;
  if (value instanceof Date) return value.toISOString();
  return Array.isArray(value) && value.every((item) => typeof item !== 'object')
    ? value.join(' ')
    : JSON.stringify(value);
}

const cellsOf = ({ columns, rows }: Sheet): Cell[][] => [
  columns,
  ...rows.map((row) => columns.map((column) => cellOf(row[column]))),
];

/** Swedish Excel wants a byte-order mark, semicolons and decimal commas. Text that could pass for a formula gets an apostrophe. */
function csvOf(sheet: Sheet, isForExcel: boolean): string {
  const number = (value: number) => (isForExcel ? String(value).replace('.', ',') : String(value));
  const string = (text: string) => text.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'");
  return stringify(cellsOf(sheet), {
    cast: { number, string },
    ...(isForExcel ? { bom: true, delimiter: ';', record_delimiter: 'windows', quoted_match: /\n/ } : {}),
  });
}

/** In XLSX a string is a string, whatever it starts with. */
async function workbookOf(sheets: Record<string, Sheet>): Promise<Buffer> {
  const { utils, write } = await import('@e965/xlsx');
  const book = utils.book_new();
  for (const [name, sheet] of Object.entries(sheets)) {
    const cells = cellsOf(sheet).map((row) =>
      row.map((cell) =>
        typeof cell === 'string'
          ? cell.slice(0, EXCEL_CELL_LENGTH)
          : typeof cell === 'number' && Math.abs(cell) >= 1e4
            ? { t: 'n', v: cell, z: '#,##0' }
            : cell,
      ),
    );
    const page = utils.aoa_to_sheet(cells, { dense: true });
    page['!cols'] = sheet.columns.map((column) => ({
      wch: Math.max(column.length + 2, column === 'company' ? 28 : 16),
    }));
    page['!autofilter'] = { ref: page['!ref']! };
    utils.book_append_sheet(book, page, name);
  }
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true }) as Buffer;
}

/** A relation in base units: by default the wide mart, or with `facts` the long one. A workbook holds both of those. */
export async function exportMart(
  services: Services,
  format: ExportFormat,
  options: MartFilter & { facts?: boolean; relation?: string },
): Promise<Buffer> {
  const [wide, long] = ['company_quarter_metrics', 'metric_facts'] as const;
  const relation = options.relation ?? (options.facts ? long : wide);
  if (format !== 'xlsx' || options.relation) return fileOf(await martRows(services, relation, options), format);
  const sheets = await asFiltered(services, [wide, long], options, async (then) => ({
    Metrics: await pageOf(then, martNamed(services, wide), options),
    Sources: await pageOf(then, martNamed(services, long), options),
  }));
  return workbookOf(sheets);
}

/** Any table as a file. */
export async function fileOf(sheet: Sheet, format: ExportFormat): Promise<Buffer> {
  if (format === 'xlsx') return workbookOf({ Table: sheet });
  if (format === 'parquet')
    return (await import('../../adapters/parquet.js')).parquetOf(sheet.columns, sheet.rows, sheet.types);
  return Buffer.from(
    format === 'jsonl'
      ? sheet.rows.map((row) => `${JSON.stringify(row)}\n`).join('')
      : csvOf(sheet, format === 'excel-csv'),
  );
}
