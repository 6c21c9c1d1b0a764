// Reads a workbook's cells. SheetJS gives values and formats. Formulas come from the XML, since SheetJS
// takes a missing result for 0, and moves a sheet's name such as Q1 along with a shared formula.
import { type CellObject, type Range, read, SSF, utils } from '@e965/xlsx';
import type { Grid, GridCell } from '../../../domain/update/workbook.js';
import type { Archive } from '../../documents/archive.js';
import type { Limits } from '../../workers/limits.js';
import { formulasOf, type XmlFormula } from './cells.js';
import { attribute, elements, firstElement } from './elements.js';
import { openPackage, relationsOf, textOf } from './package.js';

const formats = SSF as {
  is_date(format: string): boolean;
  format(format: string, value: number, options?: object): string;
};

function gridCell({ t: type, v: value, z: ownFormat }: CellObject, date1904: boolean): GridCell {
  const format = typeof ownFormat === 'string' && ownFormat !== 'General' ? ownFormat : undefined;
  const shown = format ? { format } : {};
  if (type === 'b') return { value: value ? 'TRUE' : 'FALSE' };
  if (type === 's') return { value: String(value ?? '') || null, ...shown };
  if (type !== 'n' || typeof value !== 'number' || !Number.isFinite(value)) return { value: null, ...shown };
  const date = format && formats.is_date(format) && formats.format('yyyy-mm-dd', value, { date1904 });
  return { value, ...shown, ...(date ? { date } : {}) };
}

/** Array formulas, what-if tables, pivot tables, and the headers and totals of tables. */
function fixedRanges(parts: Archive, part: string, formulas: XmlFormula[]): Range[] {
  const arrays = formulas.filter(({ tag }) => ['array', 'dataTable'].includes(attribute(tag, 't') ?? ''));
  const ranges = arrays.map(({ tag }) => utils.decode_range(attribute(tag, 'ref') ?? ''));
  for (const relation of relationsOf(parts, part)) {
    if (!['table', 'pivotTable'].includes(relation.kind)) continue;
    const element = firstElement(textOf(parts, relation.part), 'table|location');
    const { s: first, e: last } = utils.decode_range(attribute(element, 'ref') ?? '');
    if (relation.kind === 'pivotTable') ranges.push({ s: first, e: last });
    else if (attribute(element, 'headerRowCount') !== '0') ranges.push({ s: first, e: { ...last, r: first.r } });
    if (Number(attribute(element, 'totalsRowCount'))) ranges.push({ s: { ...first, r: last.r }, e: last });
  }
  return ranges;
}

function rowsOfSheet(parts: Archive, part: string, data: CellObject[][], date1904: boolean): Grid['rows'] {
  const rows: Grid['rows'] = [];
  data.forEach((cells, row) => (rows[row] = cells.map((cell) => gridCell(cell, date1904))));
  const cellAt = (row: number, column: number) => ((rows[row] ??= [])[column] ??= { value: null });

  const xml = textOf(parts, part);
  const formulas = formulasOf(firstElement(xml, 'sheetData')?.inner ?? '');
  for (const { row, column, text, element } of formulas) {
    const cell = cellAt(row, column);
    if (text) cell.formula = text;
    if (firstElement(element.inner, 'v|is')?.inner) continue;
    cell.value = null;
    delete cell.date;
  }

  // A merge may span whole rows or columns, so only what lies among the filled cells is marked.
  const [height, width] = [rows.length, rows.reduce((most, cells) => Math.max(most, cells.length), 0)];
  const fix = ({ s: first, e: last }: Range, isMerge: boolean) => {
    for (let row = Math.max(first.r, 0); row <= Math.min(last.r, height - 1); row++)
      for (let column = Math.max(first.c, 0); column <= Math.min(last.c, width - 1); column++)
        if (!isMerge || row > first.r || column > first.c) cellAt(row, column).isFixed = true;
  };
  for (const range of fixedRanges(parts, part, formulas)) fix(range, false);
  for (const merge of elements(xml, 'mergeCell')) fix(utils.decode_range(attribute(merge, 'ref') ?? ''), true);
  return Array.from(rows, (cells = []) => Array.from(cells));
}

/** The worksheets' cells. A cell that has nothing but a style is left out. */
export async function gridsOf(bytes: Uint8Array, limits: Limits): Promise<Grid[]> {
  const { parts, worksheets } = await openPackage(bytes, limits);
  const book = read(bytes, { dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false });
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  return worksheets.map(({ name, part }) => ({
    name,
    rows: rowsOfSheet(parts, part, book.Sheets[name]?.['!data'] ?? [], date1904),
  }));
}
