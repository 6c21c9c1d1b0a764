// An XLSX file, written as its rows come.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Zip, ZipDeflate } from 'fflate';
import { batches } from '../domain/lists.js';
import { GENERAL, indexParts, sheetFile, type WrittenSheet } from './xlsx/index-parts.js';
import { type SheetLayout, type WorkbookCell, Worksheet } from './xlsx/worksheet.js';
import { Numbering } from './xlsx/xml.js';

export { addressOf } from '../domain/cell-address.js';
export type { WorkbookCell } from './xlsx/worksheet.js';
export { GENERAL };

type Rows = WorkbookCell[][];
type Several<T> = Iterable<T> | AsyncIterable<T>;

export interface WorkbookSheet extends SheetLayout {
  name: string;
  /** The first of them sets the number of columns. */
  rows: Rows;
  /** The rest of a long sheet, some rows at a time. What Excel has no room for goes on in a new sheet, under `rows` again. */
  more?: Several<Rows>;
}

/** Text for a file in the archive. A file's pieces come one after another. */
type Piece = [path: string, text: string];

const EXCEL_ROWS = 1_048_576;
const ROWS_PER_PIECE = 200;
const PIECE_LENGTH = 2 ** 19;

/** Adds the sheets that it has finished to `written`. */
async function* sheetPieces(
  { name, rows: first, more = [], ...layout }: WorkbookSheet,
  written: WrittenSheet[],
  formats: Numbering,
  maxRows: number,
): AsyncGenerator<Piece> {
  const before = written.length;
  const newSheet = () => new Worksheet(layout, first[0]!.length, formats);
  let sheet = newSheet();
  const piece = (text: string): Piece => [`xl/worksheets/${sheetFile(written.length)}`, text];
  const rowsPiece = (rows: Rows) => piece(rows.map((row) => sheet.row(row)).join(''));
  function* start() {
    yield piece(sheet.start());
    for (const rows of batches(first, ROWS_PER_PIECE)) yield rowsPiece(rows);
  }
  function* end(): Generator<Piece> {
    yield piece(sheet.end());
    yield [`xl/worksheets/_rels/${sheetFile(written.length)}.rels`, sheet.relations()];
    const number = written.length - before + 1;
    written.push({ name: number > 1 ? `${name} ${number}` : name, filterRange: sheet.filterRange });
  }

  yield* start();
  for await (const rows of more)
    for (let at = 0; at < rows.length;) {
      if (sheet.rowCount >= maxRows) {
        yield* end();
        sheet = newSheet();
        yield* start();
      }
      const count = Math.min(ROWS_PER_PIECE, maxRows - sheet.rowCount);
      yield rowsPiece(rows.slice(at, at + count));
      at += count;
    }
  yield* end();
}

async function* workbookPieces(sheets: Several<WorkbookSheet>, maxRows: number): AsyncGenerator<Piece> {
  const written: WrittenSheet[] = [];
  const formats = new Numbering();
  formats.numberOf(GENERAL);
  for await (const sheet of sheets) yield* sheetPieces(sheet, written, formats, maxRows);
  yield* Object.entries(indexParts(written, formats.texts));
}

async function* zipped(pieces: AsyncIterable<Piece>): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  let file: ZipDeflate | undefined;
  const endFile = () => file?.push(new Uint8Array(), true);
  for await (const [path, text] of pieces) {
    if (file?.filename !== path) {
      endFile();
      zip.add((file = new ZipDeflate(path, { level: 3 })));
    }
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; at += PIECE_LENGTH) {
      file.push(bytes.subarray(at, at + PIECE_LENGTH));
      yield* ready.splice(0);
      await letOthersRun();
    }
  }
  endFile();
  zip.end();
  yield* ready;
}

/** The file's bytes. Text is always text, whatever it starts with. */
export const writeWorkbook = (sheets: Several<WorkbookSheet>, maxRows = EXCEL_ROWS): AsyncIterable<Uint8Array> =>
  zipped(workbookPieces(sheets, maxRows));
