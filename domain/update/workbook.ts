// An analyst's workbook as cells, and the changes that are made to it.
import { addressOf } from '../cell-address.js';

export interface GridCell {
  /** Null for an empty cell, an error, and a formula with no stored result. */
  value: number | string | null;
  /** Without its "=". Each cell of a shared formula has its own. */
  formula?: string;
  /** Its number format, such as "0.0%". */
  format?: string;
  /** Set, as 2025-09-30, for a number that is shown as a date. */
  date?: string;
  /** It cannot be written safely: it is in an array formula, in a table's header, or covered by a merged cell. */
  isFixed?: boolean;
}

export interface Grid {
  name: string;
  /** By row and column, from zero. */
  rows: (GridCell | undefined)[][];
}

export interface CellEdit {
  sheet: string;
  row: number;
  column: number;
  content: { value: number } | { formula: string };
  /** The column of the same row whose style a cell gets if it has none. */
  styleFrom?: number;
}

/** The sheet that is added last. Its name gets a number if it is taken. */
export interface AddedSheet {
  name: string;
  rows: (string | number | null)[][];
  widths: number[];
}

/** As P&L!O4. */
export const cellName = (sheet: string, row: number, column: number): string => `${sheet}!${addressOf(row, column)}`;
