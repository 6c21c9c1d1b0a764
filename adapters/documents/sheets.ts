import { type CellObject, read, SSF } from '@e965/xlsx';
import type { TableLine } from '../../domain/input/csv-rows.js';
import { scaled } from '../../domain/language/numbers.js';
import type { Limits } from '../workers/limits.js';
import { unzip } from './archive.js';

const format = SSF as {
  is_date(format: string): boolean;
  format(format: string, value: number, options?: object): string;
};

/** A number is given in full, whatever it is shown as, with an exponent so that its point cannot be taken for a thousands mark. */
function textOf(cell: CellObject | undefined, date1904: boolean): string {
  if (typeof cell?.v !== 'number')
    return String(cell?.v ?? '')
      .replace(/\s+/g, ' ')
      .trim();
  if (format.is_date(String(cell.z ?? ''))) return format.format('yyyy-mm-dd', cell.v, { date1904 });
  if (/[0#] ?%/.test(String(cell.z ?? ''))) return `${scaled(cell.v, 100).toExponential()}%`;
  return Number.isInteger(cell.v) ? String(cell.v) : cell.v.toExponential();
}

/** The rows of each sheet of a workbook, as data and not as they are shown. */
export async function sheetsOf(bytes: Uint8Array, limits: Limits): Promise<TableLine[][]> {
  if (bytes[0] === 0x50) await unzip(bytes, limits);
  const book = read(bytes, { dense: true, cellNF: true, cellText: false, cellFormula: false });
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return book.SheetNames.map((name) =>
    Array.from(book.Sheets[name]!['!data'] ?? [], (row = [], at) => ({
      line: at + 1,
      cells: Array.from(row, (cell) => textOf(cell, date1904)),
    })),
  );
}
