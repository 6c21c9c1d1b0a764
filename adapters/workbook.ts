import { type CellObject, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export type WorkbookCell =
  string | null | { date: string } | { value: number; format: string; formula?: string; link?: string; tip?: string };

export interface WorkbookSheet {
  name: string;
  rows: WorkbookCell[][];
  /** How many rows and columns stay in view. */
  frozen: [rows: number, columns: number];
  widths: number[];
}

const [DAY_MS, UNIX_EPOCH] = [86_400_000, 25_569];
const [MAX_CELL, MAX_TIP, NUMBER_WIDTH] = [32_767, 255, 14];

/** A cell's name in a formula, as B2, by its row and column from zero. */
export const addressOf = (row: number, column: number): string => utils.encode_cell({ r: row, c: column });

function cellOf(cell: WorkbookCell): CellObject | null {
  if (cell === null) return null;
  if (typeof cell === 'string') return { t: 's', v: cell.slice(0, MAX_CELL) };
  if ('date' in cell) return { t: 'n', v: Date.parse(cell.date) / DAY_MS + UNIX_EPOCH, z: 'yyyy-mm-dd' };
  return {
    t: 'n',
    v: cell.value,
    z: cell.format,
    ...(cell.formula ? { f: cell.formula } : {}),
    ...(cell.link ? { l: { Target: cell.link, Tooltip: cell.tip?.slice(0, MAX_TIP) } } : {}),
  };
}

/** The library cannot freeze panes, so they are written into its XML. */
function frozenView([rows, columns]: WorkbookSheet['frozen']): string {
  const corner = utils.encode_cell({ r: rows, c: columns });
  return `<sheetViews><sheetView workbookViewId="0"><pane xSplit="${columns}" ySplit="${rows}" topLeftCell="${corner}" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>`;
}

/** An XLSX file. Text is always text, whatever it starts with. */
export function writeWorkbook(sheets: WorkbookSheet[]): Buffer {
  const book = utils.book_new();
  for (const { name, rows, widths } of sheets) {
    const sheet = utils.aoa_to_sheet(rows.map((row) => row.map(cellOf)));
    sheet['!cols'] = rows[0]!.map((_, at) => ({ wch: widths[at] ?? NUMBER_WIDTH }));
    utils.book_append_sheet(book, sheet, name);
  }
  const files = unzipSync(write(book, { type: 'buffer', bookType: 'xlsx' }) as Buffer);
  for (const [at, { frozen }] of sheets.entries()) {
    const name = `xl/worksheets/sheet${at + 1}.xml`;
    files[name] = strToU8(strFromU8(files[name]!).replace(/<sheetViews>.*?<\/sheetViews>/, frozenView(frozen)));
  }
  return Buffer.from(zipSync(files));
}
