import { isOnly } from '../language.js';
import { maxBy } from '../lists.js';
import { namesPeriod, readPeriodPhrase } from '../period-phrases.js';
import { withFarSigns } from './far-signs.js';
import { between, boxOf, linesOf, overlap, union } from './geometry.js';
import { type Grid, gridsOf, splitAtColumns } from './grids.js';
import { columnHeaders } from './headers.js';
import { labelEdge, labelRows } from './row-labels.js';
import type { Cell, Table, TableRow } from './types.js';
import { widenedToHeaders } from './wide-columns.js';

const MAX_HEADER_LINES = 5;
// In ems: how far above the first row a header may stand, and how far when it has dates and only sub-headings come between.
const [NEAR, FAR] = [7.5, 26];

const isSentence = ({ text, words }: Cell): boolean =>
  words.length > 5 && (readPeriodPhrase(text).rest.match(/[a-z]{2,}/g)?.length ?? 0) > 5;

const isNote = ({ kind, text }: Cell): boolean => kind !== 'text' || /^\d\d?(?:[, ]+\d\d?)*$/.test(text);

/** The lines of text over a grid's numbers, top to bottom. Sub-headings may stand between them and the first row. */
function headerLinesOf(grid: Grid, edge: number, cells: Cell[], taken: Set<Cell>): Cell[][] {
  const { base, size } = grid.rows[0]!;
  const zone = { left: grid.columns[0]!.left - size * 1.5, right: grid.columns.at(-1)!.right + size * 0.5 };
  // A column that holds only dashes has a header too, to the left of the first numbers.
  zone.left = Math.min(zone.left, ...grid.rows.map((row) => row.cells[0]!.left));
  const above = between(cells, base - size * (FAR + 8), base - size * 0.55).filter((cell) => overlap(cell, zone) > 0);
  const lines: Cell[][] = [];
  let lastBase = base;
  for (const line of linesOf(above, 0.3).reverse()) {
    const headers = line.filter((cell) => cell.left > edge + size * 2 && !isSentence(cell) && cell.size < size * 1.6);
    // A note number beside a sub-heading is no header.
    if (!lines.length && headers.length === 1 && isNote(headers[0]!) && !taken.has(headers[0]!)) continue;
    const isDated = lines.some((found) => found.some(({ text }) => namesPeriod(readPeriodPhrase(text))));
    const gap = (lastBase - line[0]!.base) / size;
    const namesOwners = headers.length > 0 && headers.every(({ text }) => isOnly(text, 'group_or_parent'));
    const dates = headers.filter(({ text }) => namesPeriod(readPeriodPhrase(text)));
    const reach = lines.length ? (namesOwners ? 4 : isDated ? 2.1 : 2.6) : dates.length >= 2 ? FAR : NEAR;
    if (gap > reach) break;
    if (headers.some((cell) => taken.has(cell)) || lines.length === MAX_HEADER_LINES) break;
    if (headers.length === 0) {
      if (lines.length && line.some((cell) => cell.left <= edge + size * 2)) break;
      continue;
    }
    lines.unshift(headers);
    lastBase = line[0]!.base;
  }
  return lines;
}

function cellsByColumn(numbers: Cell[], grid: Grid): TableRow['cells'] {
  const cells: TableRow['cells'] = grid.columns.map(() => null);
  for (const cell of numbers.flatMap((whole) => splitAtColumns(whole, grid.columns))) {
    const column = maxBy(grid.columns, (other) => overlap(other, cell))!;
    if (cell.kind !== 'number' || overlap(column, cell) <= 0) continue;
    cells[grid.columns.indexOf(column)] = { text: cell.text, box: boxOf(cell) };
  }
  return cells;
}

function tableOf(grid: Grid, cells: Cell[], taken: Set<Cell>): Table | undefined {
  const edge = labelEdge(grid, cells);
  if (edge === undefined) return undefined;
  const [first, last] = [grid.rows[0]!, grid.rows.at(-1)!];
  const linesOverNumbers = headerLinesOf(grid, edge, cells, taken);
  const wide = widenedToHeaders(grid.columns, linesOverNumbers, cells, edge);
  const headerLines = wide ? headerLinesOf({ ...grid, columns: wide }, edge, cells, taken) : linesOverNumbers;
  const headers = columnHeaders(headerLines, wide ?? grid.columns);
  const isDated = headers.some((header) => namesPeriod(readPeriodPhrase(header)));
  // One number beside some text is a page number, a chart label or a tile, unless a period heads it.
  if (grid.rows.length === 1 && grid.columns.length === 1 && !isDated) return undefined;

  const headerCells = new Set(headerLines.flat());
  const labelsEnd = (cell: Cell) =>
    grid.rows.find((row) => Math.abs(row.base - cell.base) < row.size * 0.5)?.cells[0]!.left ?? grid.columns[0]!.left;
  const inLabelZone = (top: number, bottom: number) =>
    between(cells, top, bottom).filter(
      (cell) =>
        cell.kind === 'text' &&
        cell.left > edge - first.size * 1.7 &&
        cell.left < labelsEnd(cell) &&
        !headerCells.has(cell) &&
        !taken.has(cell),
    );
  const headerTop = headerLines[0]?.[0]!.base;
  const headerBottom = headerLines.at(-1)?.[0]!.base;
  const bodyTop = headerBottom === undefined ? first.base - first.size * 2.2 : headerBottom + first.size * 0.5;
  const corner = headerTop === undefined ? [] : inLabelZone(headerTop - first.size * 0.5, bodyTop - 0.01);
  const trailing = inLabelZone(last.base + last.size * 0.86, last.base + last.size * 1.45).filter(
    (cell) => /^[\p{Ll}(%]|^SEK/u.test(cell.text) && cell.right < grid.columns[0]!.left && cell.size > last.size * 0.9,
  );
  const labels = [...inLabelZone(bodyTop, last.base + last.size * 0.85), ...trailing];
  const rows = labelRows(grid, labels).map(({ numbers, ...row }) => ({
    ...row,
    cells: cellsByColumn(withFarSigns(numbers.cells, grid, [...headerCells]), grid),
  }));

  const used = [...headerCells, ...corner, ...labels, ...grid.rows.flatMap((row) => row.cells)];
  // Without a header the "labels" may be prose beside a chart, which must stay readable as prose.
  const isProse =
    !isDated && labels.filter((cell) => isSentence(cell) || /^•|\)\.$/.test(cell.text)).length * 3 >= labels.length;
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
export function tablesOf(cells: Cell[]): { tables: Table[]; loose: Cell[] } {
  const taken = new Set<Cell>();
  const grids = gridsOf(cells);
  // Large grids choose first, so that stray numbers cannot take a real table's labels or headers.
  const isLarge = (grid: Grid) => grid.rows.length > 1 && grid.columns.length > 1;
  const ordered = [...grids.filter(isLarge), ...grids.filter((grid) => !isLarge(grid))];
  for (const grid of grids.filter(isLarge)) for (const cell of grid.rows.at(-1)!.cells) taken.add(cell);
  const found = ordered.map((grid) => ({ grid, table: tableOf(grid, cells, taken) }));
  for (const { grid, table } of found) if (!table) for (const cell of grid.rows.at(-1)!.cells) taken.delete(cell);
  const tables = found.flatMap(({ table }) => table ?? []).sort((a, b) => a.box[1] - b.box[1]);
  return { tables, loose: cells.filter((cell) => !taken.has(cell)) };
}
