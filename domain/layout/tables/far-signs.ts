// A spreadsheet's accounting format sets the minus at the left edge of its cell, far from the digits.
import { maxBy } from '../../lists.js';
import { centre, overlap } from '../geometry.js';
import type { Grid, GridColumn } from './grids.js';
import type { TableCell } from '../types.js';

const DASH = /^[-‐-–−]$/;

// Of the way from the dash to its column's right edge: the most room that may lie before the dash.
const MAX_ROOM_BEFORE_SHARE = 0.6;
const MAX_CELL_WIDTH_RATIO = 1.05;
const SAME_HEADER_BAND = 2.5;

/** True when a dash lies in a column's own cell, which leaves no room for an empty column that it could stand for. */
function isInCellOf(dash: TableCell, column: GridColumn, [previous, next]: (GridColumn | undefined)[]): boolean {
  const reach = column.right - dash.right;
  if (dash.right > column.left - dash.size) return true;
  return previous
    ? dash.left - previous.right < reach * MAX_ROOM_BEFORE_SHARE
    : !next || reach < (next.right - column.right) * MAX_CELL_WIDTH_RATIO;
}

/** A header over the dash may be the column's own, set to the left. It is not, if another on its line heads the column. */
function hasOwnHeader(dash: TableCell, column: GridColumn, headers: TableCell[]): boolean {
  return headers.some(
    (header) =>
      overlap(header, dash) > -dash.size &&
      centre(header) < column.left &&
      headers.some(
        (other) =>
          other.left > Math.max(header.right, dash.right) &&
          other.left < column.right &&
          Math.abs(other.base - header.base) < header.size * SAME_HEADER_BAND,
      ),
  );
}

/** What the dash before a row's number is. `before` is the cell before that dash. */
function roleOf(
  [before, dash, number]: [TableCell | undefined, TableCell, TableCell],
  { columns, rows }: Grid,
  headers: TableCell[],
): 'sign' | 'empty cell' | 'unclear' {
  const column = maxBy(columns, (one) => overlap(one, number))!;
  const [previous, next] = [-1, 1].map((step) => columns[columns.indexOf(column) + step]);
  if (previous && (!before || overlap(previous, before) <= 0 || dash.left < previous.right)) return 'empty cell';
  if (hasOwnHeader(dash, column, headers) || !isInCellOf(dash, column, [previous, next])) return 'empty cell';
  const isInEveryRow = rows.every((row) => row.cells.some((one) => DASH.test(one.text) && overlap(one, dash) > 0));
  return isInEveryRow ? 'unclear' : 'sign';
}

/** A row's cells, with each such minus joined to its number. A number whose sign is unclear is left out. */
export function withFarSigns(cells: TableCell[], grid: Grid, headers: TableCell[]): TableCell[] {
  return cells.flatMap((cell, at) => {
    const dash = cells[at - 1];
    if (!dash || !DASH.test(dash.text) || cell.kind !== 'number' || !/^\d/.test(cell.text)) return cell;
    const role = roleOf([cells[at - 2], dash, cell], grid, headers);
    return role === 'unclear' ? [] : role === 'sign' ? { ...cell, text: `-${cell.text}` } : cell;
  });
}
