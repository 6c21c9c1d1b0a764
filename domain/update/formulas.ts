import { fromCol, MAX_COLS, MAX_ROWS, toCol, tokenize } from '@borgar/fx/xlsx';

const RANGES = ['range', 'range_beam', 'range_ternary'];
const COORDINATE = /(\$?)([A-Z]+|\d+)/gi;

function movedRange(range: string, rows: number, columns: number): string {
  let isOffSheet = false;
  const moved = range.replace(COORDINATE, (whole, anchor: string, name: string) => {
    if (anchor) return whole;
    const isRow = /\d/.test(name);
    const at = isRow ? Number(name) - 1 + rows : fromCol(name) + columns;
    if (at < 0 || at > (isRow ? MAX_ROWS : MAX_COLS)) isOffSheet = true;
    return isRow ? String(at + 1) : toCol(Math.max(at, 0));
  });
  return isOffSheet ? '#REF!' : moved;
}

/** A formula as Excel would paste it so many rows down and columns to the right. */
export const movedFormula = (formula: string, rows: number, columns: number): string =>
  tokenize(formula, { mergeRefs: false })
    .map(({ type, value }) => (RANGES.includes(type) ? movedRange(value, rows, columns) : value))
    .join('');
