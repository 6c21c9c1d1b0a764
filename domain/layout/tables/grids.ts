import { concatMap, groupBy, maxBy, median, minBy, sum } from '../../lists.js';
import { cellOf, isCloseSet } from '../cells.js';
import { between, byLeft, centre, overlap } from '../geometry.js';
import type { TableCell } from '../types.js';
import { LABEL_INDENT, SAME_ROW, SMALLER_TYPE_RATIO } from '../tolerances.js';

/** Numbers side by side, and the text that stands to their left. */
export interface NumberRow {
  base: number;
  size: number;
  cells: TableCell[];
  lead?: TableCell;
}

export interface GridColumn {
  left: number;
  right: number;
}

/** Rows of numbers that line up: a table before it has labels and headers. */
export interface Grid {
  rows: NumberRow[];
  columns: GridColumn[];
}

const YEAR_OR_DATE = /^(?:(?:19[89]|20[0-4])\d(?:\d?\)|\*+)?|(?:20)?[0-3]\d(?:0[1-9]|1[0-2])(?:01|2[89]|3[01]))$/;
const MAX_ROW_GAP_EMS = 7;
const NEIGHBOUR_REACH = 0.5;
const MAX_YEAR_STEP = 2;

// A last column is the table's if it is this full, or this much of it is exactly level with the rows.
const FULL_COLUMN_SHARE = 0.5;
const LEVEL_SHARE = 0.8;
const EXACTLY_LEVEL = 0.04;
const MIN_ROWS_TO_CUT = 3;

// How far off its line a cell may be set, and how near its column's right edge it then ends.
const MAX_CELL_SHIFT = 0.75;
const SAME_RIGHT_EDGE = 0.15;

// Whether a row goes on from a grid.
const RECENT_ROWS = 12;
const MIN_ROW_GAP = 0.3;
const MAX_SIZE_RATIO = 1.45;
const CLEAR_OF_ROW = 0.5;

// One aligned cell outweighs any difference in height, in points.
const ALIGNED_CELL_WEIGHT = 1000;

function leftNeighbour(cell: TableCell, cells: TableCell[]): TableCell | undefined {
  const reach = cell.size * NEIGHBOUR_REACH;
  const beside = between(cells, cell.base - reach, cell.base + reach);
  return maxBy(
    beside.filter((other) => other.left < cell.left && other.right <= cell.left + 1),
    (other) => other.right - Math.abs(other.base - cell.base),
  );
}

function numberRows(cells: TableCell[]): NumberRow[] {
  const rowOf = new Map<TableCell, NumberRow>();
  const rows: NumberRow[] = [];
  for (const cell of cells.filter(({ kind }) => kind !== 'text').sort(byLeft)) {
    const neighbour = leftNeighbour(cell, cells);
    let row = neighbour && rowOf.get(neighbour);
    const isLevel = neighbour && Math.abs(neighbour.base - cell.base) < cell.size * SAME_ROW;
    if (row && isLevel && row.cells.at(-1) === neighbour) row.cells.push(cell);
    else rows.push((row = { base: cell.base, size: cell.size, cells: [cell], lead: row ? undefined : neighbour }));
    rowOf.set(cell, row);
  }
  return rows.sort((a, b) => a.base - b.base);
}

/** A cell that is set a little off its line, as a spreadsheet's may be, fills the gap that the line has in its column. */
function withShiftedCells(rows: NumberRow[]): NumberRow[] {
  const labelled = rows.filter(({ lead, cells }) => lead && cells.length > 1);
  const isInColumn = (cell: TableCell, host: NumberRow) =>
    cell.left > host.lead!.right &&
    !host.cells.some((own) => overlap(own, cell) > 0) &&
    labelled.some(
      (row) =>
        Math.abs(row.base - host.base) < host.size * MAX_ROW_GAP_EMS &&
        Math.abs(row.lead!.left - host.lead!.left) < host.size * LABEL_INDENT &&
        row.cells.some(({ right }) => Math.abs(right - cell.right) < cell.size * SAME_RIGHT_EDGE),
    );
  return rows.filter((row) => {
    if (row.lead) return true;
    const near = labelled.filter(
      ({ base, size }) => Math.abs(base - row.base) < size * MAX_CELL_SHIFT && row.size > size * SMALLER_TYPE_RATIO,
    );
    const [host, rival] = near.filter((one) => row.cells.every((cell) => isInColumn(cell, one)));
    if (!host || rival) return true;
    host.cells = [...host.cells, ...row.cells].sort(byLeft);
    return false;
  });
}

/** Years in a header look like numbers, but stand close to each other in value. */
function isHeaderRow({ cells }: NumberRow): boolean {
  const dated = cells.filter((cell) => YEAR_OR_DATE.test(cell.text));
  const years = dated.filter((cell) => !/^\d{6}/.test(cell.text)).map((cell) => Number(cell.text.slice(0, 4)));
  const steps = years.slice(1).map((year, index) => Math.abs(year - years[index]!));
  const numbers = cells.filter((cell) => cell.kind === 'number');
  const isMostlyDated = dated.length === numbers.length || (dated.length >= 2 && dated.length >= numbers.length - 1);
  return dated.length > 0 && isMostlyDated && (median(steps) ?? 0) <= MAX_YEAR_STEP;
}

/** A piece of a number can found a column beside the rest of its own. More rows then run across the two than keep them apart. */
function withoutFalseGaps(columns: GridColumn[], rows: NumberRow[]): GridColumn[] {
  const joined: GridColumn[] = [];
  for (const column of columns) {
    const last = joined.at(-1);
    const votes = rows.map(({ cells }) => {
      const [left, right] = [last, column].map((own) => own && cells.findLast((cell) => overlap(own, cell) > 0));
      if (!left || !right) return 0;
      return left === right && left.kind === 'number' && isCloseSet(left) ? 1 : -1;
    });
    if (last && sum(votes) > 0) last.right = Math.max(last.right, column.right);
    else joined.push(column);
  }
  return joined;
}

/** Columns by overlap, narrowest cells first, so that a cell which bridges two columns cannot merge them. */
export function columnsOf(rows: NumberRow[]): GridColumn[] {
  const columns: GridColumn[] = [];
  let isBridged = false;
  const cells = concatMap(rows, (row) => row.cells.filter((cell) => cell.kind === 'number'));
  for (const cell of cells.sort((a, b) => a.right - a.left - (b.right - b.left))) {
    const touched = columns.filter((column) => overlap(column, cell) > 0);
    const [column] = touched;
    isBridged ||= touched.length > 1;
    if (!column) columns.push({ left: cell.left, right: cell.right });
    else if (touched.length === 1) {
      column.left = Math.min(column.left, cell.left);
      column.right = Math.max(column.right, cell.right);
    }
  }
  return isBridged ? withoutFalseGaps(columns.sort(byLeft), rows) : columns.sort(byLeft);
}

/** Cuts off numbers to the right that only happen to share a few lines with the table, such as a chart's labels. */
function withoutStrays(rows: NumberRow[]): Grid {
  const columns = columnsOf(rows);
  const counts = columns.map((column) => {
    const own = concatMap(rows, (row) =>
      row.cells.filter((cell) => overlap(column, cell) > 0).map((cell) => ({ cell, row })),
    );
    const level = own.filter(
      ({ cell, row }) => Math.abs(cell.base - row.base) < row.size * EXACTLY_LEVEL && row.cells.length > 1,
    );
    return { all: own.length, level: level.length };
  });
  const most = Math.max(...counts.map(({ all }) => all));
  const last = counts.findLastIndex(
    ({ all, level }) => all > most * FULL_COLUMN_SHARE || (level >= 2 && level >= all * LEVEL_SHARE),
  );
  if (last < 0 || last === columns.length - 1 || rows.length < MIN_ROWS_TO_CUT) return { rows, columns };
  const edge = columns[last + 1]!.left;
  const kept = rows
    .map((row) => ({ ...row, cells: row.cells.filter((cell) => cell.left < edge) }))
    .filter((row) => row.cells.length > 0);
  return { rows: kept, columns: columns.slice(0, last + 1) };
}

/** Two tables side by side are joined by any row that has no label in the second. That one's labels part them again. */
function partedAtLabels(rows: NumberRow[]): NumberRow[][] {
  const columns = columnsOf(rows);
  const cut = columns.slice(1).find((column, at) => {
    const own = rows.filter(({ lead }) => lead && lead.left > columns[at]!.right && lead.right < column.right);
    return (
      own.length >= MIN_ROWS_TO_CUT &&
      rows.filter((row) => row.cells[0]!.right <= columns[at]!.right + 1).length >= MIN_ROWS_TO_CUT
    );
  });
  if (!cut) return [rows];
  const half = (isLeft: boolean) =>
    rows.flatMap((row) => {
      const own = row.cells.filter((cell) => cell.right <= cut.left === isLeft);
      return own.length ? { ...row, cells: own, lead: own[0] === row.cells[0] ? row.lead : undefined } : [];
    });
  return [half(true), ...partedAtLabels(half(false))];
}

/** A note that refers to the whole statement stands among its header lines, and is no row. */
function withoutOpeningNote(rows: NumberRow[]): NumberRow[] {
  const [first, second] = rows;
  const isNote = first?.cells.length === 1 && /^\d\d?$/.test(first.cells[0]!.text) && second && second.cells.length > 1;
  return isNote && first.cells[0]!.right < second.cells.at(-2)!.left ? rows.slice(1) : rows;
}

function alignedCells(row: NumberRow, grid: Grid): TableCell[] {
  const recent = grid.rows.slice(-RECENT_ROWS);
  return row.cells.filter((cell) => recent.some(({ cells }) => cells.some((other) => overlap(cell, other) > 0)));
}

function continues(grid: Grid, row: NumberRow, cells: TableCell[]): boolean {
  const last = grid.rows.at(-1)!;
  if (row.base - last.base > MAX_ROW_GAP_EMS * row.size || row.base - last.base < row.size * MIN_ROW_GAP) return false;
  if (Math.max(row.size / last.size, last.size / row.size) > MAX_SIZE_RATIO) return false;
  const aligned = alignedCells(row, grid);
  // A number far from the start of the rows, with nothing to its left, is not one of them.
  if (row.cells.length === 1 && !row.lead && last.cells.length > 2 && row.cells[0]!.left > last.cells[1]!.right)
    return false;
  if (aligned.length === 0 || aligned.length * 2 < Math.min(row.cells.length, last.cells.length)) return false;
  const numbers = { left: aligned[0]!.left, right: aligned.at(-1)!.right };
  const labelEdge = (row.lead ?? last.lead)?.left ?? -Infinity;
  return !between(cells, last.base + last.size * CLEAR_OF_ROW, row.base - row.size * CLEAR_OF_ROW).some((cell) => {
    const isLongLabel = cell.left < labelEdge + row.size * LABEL_INDENT && cell.right < aligned.at(-1)!.left;
    return cell.kind === 'text' && overlap(cell, numbers) > 0 && !isLongLabel;
  });
}

/** Splits a cell that runs over two columns at the spaces between its words. */
export function splitAtColumns(cell: TableCell, columns: GridColumn[]): TableCell[] {
  if (columns.filter((column) => overlap(column, cell) > 0).length < 2) return [cell];
  const nearest = (word: GridColumn) =>
    minBy(columns, (column) => Math.max(column.left - centre(word), centre(word) - column.right));
  return [...groupBy(cell.words, nearest).values()].map(cellOf);
}

/** Rows with no text beside them, that each begin with the year after or before the last, have that year as their label. */
function withYearsAsLabels(rows: NumberRow[]): NumberRow[] {
  const years = rows.map(({ lead, cells }) =>
    !lead && cells.length > 2 ? Number(/^20\d\d$/.exec(cells[0]!.text)) : 0,
  );
  const isOfYears = years.every((year, at) => year && (at === 0 || Math.abs(year - years[at - 1]!) === 1));
  if (rows.length < MIN_ROWS_TO_CUT || !isOfYears) return rows;
  return rows.map((row) => ({
    ...row,
    lead: Object.assign(row.cells[0]!, { kind: 'text' }),
    cells: row.cells.slice(1),
  }));
}

/** Finds the grids of a page. Years that head columns are turned into text cells on the way. */
export function gridsOf(cells: TableCell[]): Grid[] {
  const rows = withShiftedCells(numberRows(cells)).filter((row) => {
    if (!isHeaderRow(row)) return row.cells.some((cell) => cell.kind === 'number') || row.cells.length > 1;
    for (const cell of row.cells) cell.kind = 'text';
    return false;
  });
  const grids: Grid[] = [];
  for (const row of rows) {
    const open = grids.filter((grid) => continues(grid, row, cells));
    const grid =
      open.length < 2
        ? open[0]
        : maxBy(open, (other) => alignedCells(row, other).length * ALIGNED_CELL_WEIGHT + other.rows.at(-1)!.base);
    if (grid) grid.rows.push(row);
    else grids.push({ rows: [row], columns: [] });
  }
  return grids
    .flatMap((grid) => partedAtLabels(grid.rows))
    .map((own) => withoutStrays(withYearsAsLabels(withoutOpeningNote(own))))
    .filter((grid) => grid.columns.length > 0);
}
