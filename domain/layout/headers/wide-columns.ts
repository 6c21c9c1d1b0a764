// In a wide cell, a header that is set another way than its numbers may stand nearest the column beside its own.
import { minBy, sum } from '../../lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { between, centre, overlap } from '../geometry.js';
import type { Grid, GridColumn } from '../tables/grids.js';
import { separateHeaders } from './merged-headers.js';
import type { TableCell } from '../types.js';
import { LABEL_INDENT, SAME_TABLE_LINE } from '../tolerances.js';

interface Headed {
  header: TableCell;
  column: GridColumn;
}

/** How much of the gap after a column is its own, when its numbers are set right, left or centred. */
const SHARES = [0, 1, 0.5];
const SAME_EDGE = 0.1;
const NOT_RIGHT_PENALTY = 3;

// In gaps between columns: how far out the header of an outer one is sought.
const OUTER_REACH = 3;
const CELL_MARGIN = 0.2;

const hasPeriod = ({ header }: Headed): boolean => mentionsPeriod(header.text);

/** The shares that fit the way the numbers line up. Numbers of one width fit them all. */
function sharesOf({ rows, columns }: Grid): number[] {
  const numbers = rows.flatMap(({ cells }) => cells.filter(({ kind }) => kind === 'number'));
  const misfits = SHARES.map((share) => {
    const edge = ({ left, right }: GridColumn) => right + (left - right) * share;
    const straysIn = (column: GridColumn) =>
      numbers.filter(
        (cell) => overlap(cell, column) > 0 && Math.abs(edge(cell) - edge(column)) > cell.size * SAME_EDGE,
      );
    // Brackets and units hang out of a column that is set right, so the other ways must fit clearly better.
    return sum(columns.map((column) => straysIn(column).length)) * (share ? NOT_RIGHT_PENALTY : 1);
  });
  return SHARES.filter((_, at) => misfits[at] === Math.min(...misfits));
}

/** The room that each column takes, with its share of the gaps. The outer ones get `reach` times the nearest gap. */
function roomsOf(columns: GridColumn[], share: number, reach: number): GridColumn[] {
  const gaps = columns.slice(1).map(({ left }, at) => left - columns[at]!.right);
  return columns.map(({ left, right }, at) => ({
    left: left - (gaps[at - 1] ?? gaps[0]! * reach) * (1 - share),
    right: right + (gaps[at] ?? gaps.at(-1)! * reach) * share,
  }));
}

/** The headers of those lines that have one in every column's room. A note or a change may be headed on another line. */
function headersInRooms(lines: TableCell[][], columns: GridColumn[], share: number): Headed[] {
  const rooms = roomsOf(columns, share, OUTER_REACH);
  const headed = lines.map((line) =>
    columns.flatMap((column, at) => {
      const inRoom = line.filter((cell) => centre(cell) > rooms[at]!.left && centre(cell) <= rooms[at]!.right);
      const header = minBy(inRoom, (cell) => Math.abs(centre(cell) - centre(column)));
      return header ? { header, column } : [];
    }),
  );
  const needed = Math.max(columns.length - 1, ...headed.map(({ length }) => length));
  return headed.filter((line) => line.length === needed && line.filter(hasPeriod).length > 1).flat();
}

/** The columns as wide as their cells, unless their numbers are set right and their headers stand over them. */
export function widenedToHeaders(
  grid: Grid,
  headerLines: TableCell[][],
  cells: TableCell[],
  labelEdge: number,
): GridColumn[] | undefined {
  const { columns } = grid;
  if (columns.length < 2 || !headerLines.flat().some(({ text }) => mentionsPeriod(text))) return undefined;
  const lines = headerLines.map((line) => {
    const { base, size } = line[0]!;
    return between(cells, base - size * SAME_TABLE_LINE, base + size * SAME_TABLE_LINE)
      .filter(({ left }) => left > labelEdge + size * LABEL_INDENT)
      .flatMap((cell) => separateHeaders(cell, columns));
  });
  const readings = sharesOf(grid).map((share) => ({ share, headed: headersInRooms(lines, columns, share) }));
  const { share, headed } = minBy(readings, (reading) => -reading.headed.length)!;
  if (!headed.filter(hasPeriod).some(({ header, column }) => share > 0 || header.right < centre(column)))
    return undefined;

  const margin = grid.rows[0]!.size * CELL_MARGIN;
  return roomsOf(columns, share, 1).map(({ left, right }, at) => {
    const own = [columns[at]!, ...headed.filter(({ column }) => column === columns[at]).map(({ header }) => header)];
    return {
      left: Math.min(left + margin, ...own.map((extent) => extent.left)),
      right: Math.max(right - margin, ...own.map((extent) => extent.right)),
    };
  });
}
