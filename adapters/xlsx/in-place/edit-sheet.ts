// Writes cells into a worksheet's XML, and leaves the rest of its text as it is.
import { utils } from '@e965/xlsx';
import { addressOf } from '../../../domain/cell-address.js';
import type { CellEdit } from '../../../domain/update/workbook.js';
import { escaped } from '../xml.js';
import { cellsOf, formulasOf, rowsOf, type XmlCell, type XmlFormula, type XmlRow } from './cells.js';
import {
  attribute,
  attributesWithout,
  firstElement,
  insertion,
  replacement,
  type Splice,
  spliced,
} from './elements.js';

const tagged = (prefix: string, name: string, attributes: string, inner: string) =>
  `<${prefix}${name}${attributes}>${inner}</${prefix}${name}>`;

function cellXml(prefix: string, { row, column, content, styleFrom }: CellEdit, cells: XmlCell[]): string {
  const styleAt = (at?: number) => attribute(cells.find((cell) => cell.column === at)?.element, 's');
  const style = Number(styleAt(column) ?? styleAt(styleFrom) ?? 0);
  if ('value' in content && !Number.isFinite(content.value)) throw new Error(`${content.value} is no cell's value`);
  const inner =
    'value' in content
      ? tagged(prefix, 'v', '', String(content.value))
      : tagged(prefix, 'f', '', escaped(content.formula));
  return tagged(prefix, 'c', ` r="${addressOf(row, column)}"${style ? ` s="${style}"` : ''}`, inner);
}

/** The cells that share a formula whose text stands in a cell that is overwritten. */
function orphansOf(sheetData: string, edits: CellEdit[]): XmlFormula[] {
  const edited = new Set(edits.map(({ row, column }) => addressOf(row, column)));
  const isEdited = ({ row, column }: XmlCell) => edited.has(addressOf(row, column));
  const sharing = formulasOf(sheetData).filter(({ share }) => share);
  const lost = new Set(sharing.filter((cell) => cell.tag.inner && isEdited(cell)).map(({ share }) => share));
  return sharing.filter((cell) => lost.has(cell.share) && !isEdited(cell));
}

function withOwnFormula({ element, tag, text }: XmlFormula): Splice {
  const [start, end] = [element.innerStart + tag.start, element.innerStart + tag.end];
  return { start, end, text: tagged(tag.prefix, 'f', '', escaped(text)) };
}

function editedRow(row: XmlRow, edits: CellEdit[], orphans: XmlFormula[]): string {
  const { prefix, inner } = row.element;
  const cells = cellsOf(row);
  const splices = edits.map((edit) => {
    const text = cellXml(prefix, edit, cells);
    const next = cells.find(({ column }) => column >= edit.column);
    if (next?.column === edit.column) return replacement(next.element, text);
    return insertion(next?.element.start ?? cells.at(-1)?.element.end ?? 0, text);
  });
  // "spans" only hints at the row's columns, and a new cell may lie outside them.
  const isWider = splices.some(({ start, end }) => start === end);
  const attributes = isWider ? attributesWithout(row.element, 'spans') : row.element.attributes;
  return tagged(prefix, 'row', attributes, spliced(inner, [...splices, ...orphans.map(withOwnFormula)]));
}

function editedData(prefix: string, sheetData: string, edits: CellEdit[]): string {
  const orphans = orphansOf(sheetData, edits);
  const waiting = [...new Set([...edits, ...orphans].map(({ row }) => row))].sort((a, b) => a - b);
  const inRow = <T extends { row: number }>(all: T[], row: number) => all.filter((one) => one.row === row);
  const splices: Splice[] = [];
  const addRowsBefore = (next: number, at: number) => {
    while (waiting.length && waiting[0]! < next) {
      const row = waiting.shift()!;
      const cells = inRow(edits, row).map((edit) => cellXml(prefix, edit, []));
      splices.push(insertion(at, tagged(prefix, 'row', ` r="${row + 1}"`, cells.join(''))));
    }
  };
  for (const row of rowsOf(sheetData)) {
    addRowsBefore(row.row, row.element.start);
    if (waiting.length === 0) break;
    if (waiting[0] !== row.row) continue;
    waiting.shift();
    splices.push(replacement(row.element, editedRow(row, inRow(edits, row.row), inRow(orphans, row.row))));
  }
  addRowsBefore(Infinity, sheetData.length);
  return spliced(sheetData, splices);
}

/** Some programs read no further than a sheet says that it reaches. */
function widened(xml: string, edits: CellEdit[]): Splice[] {
  const dimension = firstElement(xml, 'dimension');
  if (!dimension) return [];
  const before = attribute(dimension, 'ref') ?? 'A1';
  const { s: first, e: last } = utils.decode_range(before);
  for (const { row, column } of edits) {
    [first.r, first.c] = [Math.min(first.r, row), Math.min(first.c, column)];
    [last.r, last.c] = [Math.max(last.r, row), Math.max(last.c, column)];
  }
  const after = utils.encode_range(first, last);
  return after === before ? [] : [replacement(dimension, `<${dimension.prefix}dimension ref="${after}"/>`)];
}

/** Of two edits of one cell, the last counts. */
export function editedSheet(xml: string, allEdits: CellEdit[]): string {
  const byCell = new Map(allEdits.map((edit) => [addressOf(edit.row, edit.column), edit]));
  const edits = [...byCell.values()].sort((a, b) => a.column - b.column);
  const data = firstElement(xml, 'sheetData');
  if (!data) throw new Error('a sheet has no cells');
  const text = tagged(data.prefix, 'sheetData', data.attributes, editedData(data.prefix, data.inner, edits));
  return spliced(xml, [...widened(xml, edits), replacement(data, text)]);
}
