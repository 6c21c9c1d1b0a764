import { concatMap, maxBy } from '../../lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { withFarSigns } from './far-signs.js';
import { between, boxOf, overlap, union } from '../geometry.js';
import { type Grid, gridsOf, splitAtColumns } from './grids.js';
import { headerLinesOf, isSentence } from '../headers/header-lines.js';
import { columnHeaders } from '../headers/headers.js';
import { isBrokenNumber, labelEdge, labelRows } from './row-labels.js';
import { isOfTiles } from './tile-grids.js';
import type { TableCell, Table, TableRow } from '../types.js';
import { widenedToHeaders } from '../headers/wide-columns.js';

const HALF_A_LINE = 0.5;
const MAX_OUTDENT = 1.7;

// How far over the first row labels may stand when there is no header.
const MAX_RISE_OF_LABELS = 2.2;
const JUST_ABOVE_POINTS = 0.01;

// How far under the last row its label reaches, and where a wrapped end of it may stand.
const MAX_DROP_OF_LABELS = 0.85;
const MIN_DROP_OF_ENDING = 0.86;
const MAX_DROP_OF_ENDING = 1.45;
const MIN_ENDING_RATIO = 0.9;
const MAX_LABELS_PER_SENTENCE = 3;

export function cellsByColumn(numbers: TableCell[], grid: Grid): TableRow['cells'] {
  const found = grid.columns.map((): TableCell[] => []);
  for (const cell of concatMap(numbers, (whole) => splitAtColumns(whole, grid.columns))) {
    const column = maxBy(grid.columns, (other) => overlap(other, cell))!;
    if (cell.kind !== 'number' || overlap(column, cell) <= 0) continue;
    found[grid.columns.indexOf(column)]!.push(cell);
  }
  // Two numbers in one cell are the pieces of one that has fallen apart.
  return found.map((own) => (own.length === 1 ? { text: own[0]!.text, box: boxOf(own[0]!) } : null));
}

function tableOf(grid: Grid, cells: TableCell[], taken: Set<TableCell>): Table | undefined {
  const edge = labelEdge(grid, cells);
  if (edge === undefined) return undefined;
  const [first, last] = [grid.rows[0]!, grid.rows.at(-1)!];
  const linesOverNumbers = headerLinesOf(grid, edge, cells, taken);
  const wide = widenedToHeaders(grid, linesOverNumbers, cells, edge);
  const headerLines = wide ? headerLinesOf({ ...grid, columns: wide }, edge, cells, taken) : linesOverNumbers;
  const headers = columnHeaders(headerLines, wide ?? grid.columns);
  const isDated = headers.some(mentionsPeriod);
  // One number beside some text is a page number, a chart label or a tile, unless a period heads it.
  if (grid.rows.length === 1 && grid.columns.length === 1 && !isDated) return undefined;

  const headerCells = headerLines.flat();
  const labelsEnd = (cell: TableCell) =>
    grid.rows.find((row) => Math.abs(row.base - cell.base) < row.size * HALF_A_LINE)?.cells[0]!.left ??
    grid.columns[0]!.left;
  const inLabelZone = (top: number, bottom: number) =>
    between(cells, top, bottom).filter(
      (cell) =>
        cell.kind === 'text' &&
        cell.left > edge - first.size * MAX_OUTDENT &&
        cell.left < labelsEnd(cell) &&
        !headerCells.includes(cell) &&
        !taken.has(cell),
    );
  const headerTop = headerLines[0]?.[0]!.base;
  const headerBottom = headerLines.at(-1)?.[0]!.base;
  const bodyTop =
    headerBottom === undefined ? first.base - first.size * MAX_RISE_OF_LABELS : headerBottom + first.size * HALF_A_LINE;
  const corner =
    headerTop === undefined ? [] : inLabelZone(headerTop - first.size * HALF_A_LINE, bodyTop - JUST_ABOVE_POINTS);
  const trailing = inLabelZone(
    last.base + last.size * MIN_DROP_OF_ENDING,
    last.base + last.size * MAX_DROP_OF_ENDING,
  ).filter(
    (cell) =>
      /^[\p{Ll}(%]|^SEK/u.test(cell.text) &&
      cell.right < grid.columns[0]!.left &&
      cell.size > last.size * MIN_ENDING_RATIO,
  );
  const labels = [...inLabelZone(bodyTop, last.base + last.size * MAX_DROP_OF_LABELS), ...trailing].filter(
    (cell) => !isBrokenNumber(cell, grid),
  );
  const rows = labelRows(grid, labels).map(({ label, heading, firstUnderHeading, mark, numbers }) => ({
    label,
    heading,
    firstUnderHeading,
    mark,
    cells: cellsByColumn(withFarSigns(numbers.cells, grid, headerCells), grid),
  }));

  const used = [...headerCells, ...corner, ...labels, ...concatMap(grid.rows, (row) => row.cells)];
  // Without a header the "labels" may be prose beside a chart, which must stay readable as prose.
  const isProse =
    !isDated &&
    labels.filter((cell) => isSentence(cell) || /^•|\)\.$/.test(cell.text)).length * MAX_LABELS_PER_SENTENCE >=
      labels.length;
  if (isProse) return undefined;
  for (const cell of used) taken.add(cell);
  return {
    box: union(used.map(boxOf)),
    corner: corner.map((cell) => cell.text).join(' '),
    title: '',
    headings: [],
    columns: grid.columns.map((column, index) => ({ header: headers[index]!, ...column })),
    rows,
  };
}

/** The tables of a page, top to bottom, and the cells that belong to none. */
export function tablesOf(cells: TableCell[]): { tables: Table[]; loose: TableCell[] } {
  const taken = new Set<TableCell>();
  const grids = gridsOf(cells).filter((grid) => !isOfTiles(grid, cells));
  // Large grids choose first, so that stray numbers cannot take a real table's labels or headers.
  const isLarge = (grid: Grid) => grid.rows.length > 1 && grid.columns.length > 1;
  const ordered = [...grids.filter(isLarge), ...grids.filter((grid) => !isLarge(grid))];
  for (const grid of grids.filter(isLarge)) for (const cell of grid.rows.at(-1)!.cells) taken.add(cell);
  const found = ordered.map((grid) => ({ grid, table: tableOf(grid, cells, taken) }));
  for (const { grid, table } of found) if (!table) for (const cell of grid.rows.at(-1)!.cells) taken.delete(cell);
  const tables = found.flatMap(({ table }) => table ?? []).sort((a, b) => a.box[1] - b.box[1]);
  return { tables, loose: cells.filter((cell) => !taken.has(cell)) };
}
