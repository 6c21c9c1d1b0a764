// The rows, cells and formulas of a worksheet's XML.
import { utils } from '@e965/xlsx';
import { movedFormula } from '../../../domain/update/formulas.js';
import { attribute, type Element, elements, firstElement, unescaped } from './elements.js';

export interface XmlRow {
  row: number;
  element: Element;
}

export interface XmlCell {
  row: number;
  column: number;
  /** Its place is counted from the start of its row's content. */
  element: Element;
}

export interface XmlFormula extends XmlCell {
  /** The cell's own, also where the file has it only in the first cell that shares it. */
  text: string;
  tag: Element;
  /** Where its row's content starts. */
  rowStart: number;
  /** The number of the formula that it shares. */
  share?: string;
}

/** A row or a cell that gives no place follows the one before. */
export function* rowsOf(sheetData: string): Generator<XmlRow> {
  let row = -1;
  for (const element of elements(sheetData, 'row')) {
    row = Number(attribute(element, 'r') ?? row + 2) - 1;
    yield { row, element };
  }
}

export function cellsOf({ row, element: { inner } }: XmlRow): XmlCell[] {
  let column = -1;
  return Array.from(elements(inner, 'c'), (element) => {
    const address = attribute(element, 'r');
    column = address ? utils.decode_cell(address).c : column + 1;
    return { row, column, element };
  });
}

export function formulasOf(sheetData: string): XmlFormula[] {
  const formulas: XmlFormula[] = [];
  for (const row of rowsOf(sheetData)) {
    if (!firstElement(row.element.inner, 'f')) continue;
    for (const cell of cellsOf(row)) {
      const tag = firstElement(cell.element.inner, 'f');
      const share = attribute(tag, 't') === 'shared' ? attribute(tag, 'si') : undefined;
      if (tag) formulas.push({ ...cell, tag, share, rowStart: row.element.innerStart, text: unescaped(tag.inner) });
    }
  }
  const firsts = new Map(formulas.filter(({ share, text }) => share && text).map((first) => [first.share, first]));
  for (const formula of formulas) {
    const first = formula.text ? undefined : firsts.get(formula.share);
    if (first) formula.text = movedFormula(first.text, formula.row - first.row, formula.column - first.column);
  }
  return formulas;
}
