import { buffer } from 'node:stream/consumers';
import { type Options, stringify } from 'csv-stringify/sync';
import type { Services } from '../../adapters/services.js';
import { GENERAL, type WorkbookCell, type WorkbookSheet, writeWorkbook } from '../../adapters/workbook.js';
import { type LongSheet, type Row, type Sheet, withAnswerTypes } from '../../domain/mart/sheet.js';
import { longSheetOf } from '../figures/relation-stream.js';
import type { MartFilter } from '../figures/relations.js';

export const EXPORT_FORMATS = ['csv', 'excel-csv', 'xlsx', 'jsonl', 'parquet'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

type SheetValue = string | number | null;

function cellOf(value: unknown): SheetValue {
  if (value === null || value === undefined) return null;
  if (typeof value === 'number' || typeof value === 'string') return value;
  if (value instanceof Date) return value.toISOString();
  return Array.isArray(value) && value.every((item) => typeof item !== 'object')
    ? value.join(' ')
    : JSON.stringify(value);
}

const cellsOf = (columns: string[], rows: Row[]): SheetValue[][] =>
  rows.map((row) => columns.map((column) => cellOf(row[column])));

async function* pagesOf({ rows, more }: LongSheet): AsyncGenerator<Row[]> {
  yield rows;
  yield* more;
}

// Excel takes a label such as "1-2" for a date, unless it is written as a formula that gives the text.
const LIKE_A_DATE = /^\d{1,4} ?[-/] ?\d{1,4}$/;

/** Swedish Excel wants a byte-order mark, semicolons and decimal commas. Text that could pass for a formula gets an apostrophe. */
async function* csvOf(sheet: LongSheet, isForExcel: boolean): AsyncGenerator<Uint8Array> {
  const number = (value: number) => (isForExcel ? String(value).replace('.', ',') : String(value));
  const string = (text: string) =>
    isForExcel && LIKE_A_DATE.test(text) ? `="${text}"` : text.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'");
  const options: Options = {
    cast: { number, string },
    ...(isForExcel ? { delimiter: ';', record_delimiter: 'windows', quoted_match: /\n/ } : {}),
  };
  yield Buffer.from(stringify([sheet.columns], { ...options, bom: isForExcel }));
  for await (const rows of pagesOf(sheet)) yield Buffer.from(stringify(cellsOf(sheet.columns, rows), options));
}

async function* jsonLinesOf(sheet: LongSheet): AsyncGenerator<Uint8Array> {
  for await (const rows of pagesOf(sheet)) yield Buffer.from(rows.map((row) => `${JSON.stringify(row)}\n`).join(''));
}

/** In XLSX a string is a string, whatever it starts with. */
const excelCellOf = (cell: SheetValue): WorkbookCell =>
  typeof cell === 'number' ? { value: cell, format: Math.abs(cell) >= 1e4 ? '#,##0' : GENERAL } : cell;

function excelSheetOf(name: string, sheet: LongSheet): WorkbookSheet {
  const { columns } = sheet;
  async function* more() {
    for await (const rows of pagesOf(sheet)) yield cellsOf(columns, rows).map((row) => row.map(excelCellOf));
  }
  const widths = columns.map((column) => Math.max(column.length + 2, column === 'company' ? 28 : 16));
  return { name, rows: [columns], more: more(), widths, hasFilter: true };
}

async function bytesOf(sheet: LongSheet, format: ExportFormat): Promise<AsyncIterable<Uint8Array>> {
  if (format === 'xlsx') return writeWorkbook([excelSheetOf('Table', sheet)]);
  if (format === 'parquet') return (await import('../../adapters/parquet.js')).writeParquet(sheet);
  return format === 'jsonl' ? jsonLinesOf(sheet) : csvOf(sheet, format === 'excel-csv');
}

/** A relation in base units, as a file's bytes: by default the wide mart, or with `facts` the long one. A workbook holds both of those. */
export async function exportMart(
  services: Services,
  format: ExportFormat,
  options: MartFilter & { facts?: boolean; relation?: string },
): Promise<AsyncIterable<Uint8Array>> {
  const [wide, long] = ['company_quarter_metrics', 'metric_facts'] as const;
  const sheetOf = (relation: string) => longSheetOf(services, relation, options);
  if (format === 'xlsx' && !options.relation)
    return writeWorkbook([excelSheetOf('Metrics', await sheetOf(wide)), excelSheetOf('Sources', await sheetOf(long))]);
  return bytesOf(await sheetOf(options.relation ?? (options.facts ? long : wide)), format);
}

/** A table of figures or members, as a file. */
export const answerFileOf = (sheet: Sheet, format: ExportFormat): Promise<Buffer> =>
  fileOf(withAnswerTypes(sheet), format);

/** A table that is at hand, as a file. */
export const fileOf = async (sheet: Sheet, format: ExportFormat): Promise<Buffer> =>
  buffer(await bytesOf({ ...sheet, more: [] }, format));
