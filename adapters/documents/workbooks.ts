import { type CellObject, read, utils, type WorkSheet } from '@e965/xlsx';
import { KvartalError, messageOf } from '../../domain/errors.js';
import { type Part, tablePart } from '../../domain/library/parts.js';
import { unique } from '../../domain/lists.js';
import { loadXml } from './markup.js';
import { paragraphsIn } from './office-parts.js';
import { extrasOfSheets } from './xls.js';

const MAX_MERGED = 100;

/** Gives raised digits their mark, and a merged cell's text to each cell that it covers, unless it is its row's only one. */
function mendCells(sheet: WorkSheet): void {
  const rows = sheet['!data'] ?? [];
  for (const cell of rows.flat() as (CellObject | undefined)[])
    if (typeof cell?.r === 'string' && cell.r.includes('vertAlign'))
      cell.w = cell.v = paragraphsIn(loadXml(`<p>${cell.r}</p>`)).join('');
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const cell = rows[first.r]?.[first.c];
    if (!cell || (first.c === 0 && rows[first.r]!.filter((own) => own?.v !== undefined).length === 1)) continue;
    for (const row of rows.slice(first.r, Math.min(last.r, first.r + MAX_MERGED) + 1).filter(Boolean))
      for (let at = first.c; at <= Math.min(last.c, first.c + MAX_MERGED); at++) row[at] = { ...cell, c: undefined };
  }
}

function open(bytes: Buffer) {
  try {
    return read(bytes, { dense: true, cellFormula: false, dateNF: 'yyyy-mm-dd' });
  } catch (error) {
    if (/password|encrypt/i.test(messageOf(error)))
      throw new KvartalError('unsupported', 'The file is encrypted with a password.');
    throw error;
  }
}

/** Each sheet as a table. `oldStream` is the "Workbook" stream of an .xls file, which holds more than the library reads. */
export function partsOfWorkbook(bytes: Buffer, oldStream?: Buffer): Part[] {
  const book = open(bytes);
  const extras = oldStream ? extrasOfSheets(oldStream) : [];
  return book.SheetNames.flatMap((section, index) => {
    const sheet = book.Sheets[section] ?? {};
    const { markedCells = [], texts = [] } = extras[index] ?? {};
    const comments = oldStream ? (sheet['!data'] ?? []).flat().flatMap((cell) => cell?.c?.map(({ t }) => t) ?? []) : [];
    for (const { row, column, text } of markedCells)
      Object.assign(sheet['!data']?.[row]?.[column] ?? {}, { v: text, w: text });
    mendCells(sheet);
    const rows = utils.sheet_to_json<string[]>(sheet, { header: 1, raw: false, defval: '', blankrows: false });
    return [tablePart(rows, { section }), { section, text: unique([...comments, ...texts]).join('\n\n') }];
  });
}
