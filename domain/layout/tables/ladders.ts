// Tables whose rows are time buckets. Their labels look like numbers, so that ordinary grids lose them and run into
// their neighbours. Here the column of buckets is found first, and the table is built from it.
import { type Bucket, follows, readBucket } from '../../language/buckets.js';
import { says } from '../../language/word-lists.js';
import { maxBy } from '../../lists.js';
import { joinLines } from '../../text.js';
import { between, boxOf, byLeft, linesOf, overlap, union } from '../geometry.js';
import { headerLinesOf, isSentence } from '../headers/header-lines.js';
import { columnHeaders } from '../headers/headers.js';
import { SAME_TABLE_LINE } from '../tolerances.js';
import type { TableCell, Ladder } from '../types.js';
import { columnsOf, type Grid, type NumberRow } from './grids.js';
import { withoutTextColumn } from './ladder-text-columns.js';
import { cellsByColumn } from './tables.js';

const MIN_BUCKETS = 3;
const MAX_ROWS_AFTER = 7;
const MAX_TITLE_LINES = 2;
const MAX_TITLE_LETTERS = 100;

// In ems: from one bucket to the next, with room for a subtotal between; from row to row; from a header up to a title.
const MAX_BUCKET_GAP = 5;
const MAX_ROW_GAP = 3.6;
const MAX_TITLE_GAP = 4.5;
const LEVEL = 0.45;
const LABEL_REACH = 1.5;

type Rung = { cell: TableCell; bucket: Bucket };
type Row = NumberRow & { label?: TableCell };

/** Buckets that stand one under another, in order of time. */
function bucketColumns(cells: TableCell[]): TableCell[][] {
  const columns: Rung[][] = [];
  for (const cell of cells) {
    const bucket = cell.kind === 'number' && !/20\d\d|[a-z]/i.test(cell.text) ? undefined : readBucket(cell.text);
    if (!bucket) continue;
    const column = columns.findLast((rungs) => {
      const last = rungs.at(-1)!;
      const gap = (cell.base - last.cell.base) / cell.size;
      return gap > LEVEL && gap < MAX_BUCKET_GAP && overlap(last.cell, cell) > 0 && follows(last.bucket, bucket);
    });
    if (column) column.push({ cell, bucket });
    else columns.push([{ cell, bucket }]);
  }
  return columns.filter((rungs) => rungs.length >= MIN_BUCKETS).map((rungs) => rungs.map(({ cell }) => cell));
}

/** A line's label, and the numbers that follow it until other text begins. */
function rowOf(line: TableCell[], labels: { left: number; right: number }, buckets: TableCell[]): Row {
  const ordered = line.toSorted(byLeft);
  const label = ordered.find((cell) => buckets.includes(cell) || (cell.kind !== 'number' && overlap(cell, labels) > 0));
  const rest = ordered.filter((cell) => cell.left >= (label ?? labels).right);
  const end = rest.findIndex(({ kind, text }) => kind === 'text' || (kind === 'filler' && /\d/.test(text)));
  const { base, size } = label ?? ordered[0]!;
  return { base, size, label, lead: label, cells: end < 0 ? rest : rest.slice(0, end) };
}

/** A row such as commercial paper or homes may come before the first bucket. A header has words or years instead. */
const isOpening = ({ label, cells }: Row): boolean =>
  label !== undefined &&
  !says(label.text, 'total') &&
  cells.some(({ kind }) => kind === 'number') &&
  !cells.some(({ text }) => /^20\d\d/.test(text));

/** The buckets' rows, those between them, and the totals and remainders that come after. */
function rowsOf(buckets: TableCell[], cells: TableCell[]): Row[] {
  const [first, last] = [buckets[0]!, buckets.at(-1)!];
  const labels = {
    left: Math.min(...buckets.map(({ left }) => left)),
    right: Math.max(...buckets.map(({ right }) => right)),
  };
  const level = (cell: TableCell) => between(cells, cell.base - cell.size * LEVEL, cell.base + cell.size * LEVEL);
  const own = buckets.map((cell) => rowOf(level(cell), labels, buckets));
  const right = Math.max(...own.flatMap((row) => row.cells.map((cell) => cell.right))) + first.size;
  const lines = linesOf(
    between(cells, first.base - first.size * MAX_ROW_GAP * 2, Infinity).filter(
      (cell) => cell.left < right && own.every(({ base }) => Math.abs(cell.base - base) > first.size * LEVEL),
    ),
    SAME_TABLE_LINE,
  );
  const others = lines.map((line) => rowOf(line, labels, []));
  const hasNumbers = (row: Row) => row.cells.some(({ kind }) => kind === 'number');
  const after: Row[] = [];
  for (const row of others.filter(({ base }) => base > last.base)) {
    const isNear = row.base - (after.at(-1) ?? last).base < last.size * MAX_ROW_GAP;
    if (!isNear || after.length === MAX_ROWS_AFTER || (row.label && readBucket(row.label.text))) break;
    if (hasNumbers(row)) after.push(row);
  }
  const opening: Row[] = [];
  for (const row of others.filter(({ base }) => base < first.base).reverse()) {
    const isNear = (opening.at(-1) ?? first).base - row.base < first.size * MAX_ROW_GAP;
    if (!isNear || !isOpening(row)) break;
    opening.push(row);
  }
  const inner = others.filter((row) => row.base > first.base && row.base < last.base && row.label);
  return [...own, ...[...opening, ...inner].filter(hasNumbers), ...after].sort((a, b) => a.base - b.base);
}

/** The short lines that stand over a ladder's head, top to bottom. */
function titleOver(top: number, extent: { left: number; right: number }, size: number, cells: TableCell[]): string[] {
  const title: string[] = [];
  const above = between(cells, top - size * MAX_TITLE_GAP * MAX_TITLE_LINES, top - size * LEVEL);
  let base = top;
  for (const line of linesOf(
    above.filter((cell) => overlap(cell, extent) > 0),
    SAME_TABLE_LINE,
  ).reverse()) {
    const isText = line.every(
      ({ kind, text }) => kind === 'text' && text.length < MAX_TITLE_LETTERS && !/[a-z)]\.$/.test(text),
    );
    if (!isText || base - line[0]!.base > size * MAX_TITLE_GAP || title.length === MAX_TITLE_LINES) break;
    title.unshift(line.map(({ text }) => text).join(' '));
    base = line[0]!.base;
  }
  return title;
}

function ladderOf(buckets: TableCell[], all: TableCell[]): Ladder | undefined {
  const cells = withoutTextColumn(buckets, all);
  const rows = rowsOf(buckets, cells);
  const grid: Grid = { rows: rows.filter((row) => row.cells.length > 0), columns: columnsOf(rows) };
  if (grid.rows.length < MIN_BUCKETS || grid.columns.length === 0) return undefined;
  const { left: edge, size } = buckets[0]!;
  const top = rows[0]!.base;
  const above = cells.filter(({ base }) => base < top - size * LEVEL);
  const headerLines = headerLinesOf(
    { ...grid, rows: [{ ...grid.rows[0]!, base: top }, ...grid.rows] },
    edge,
    above,
    new Set(),
  );
  const headTop = headerLines[0]?.[0]!.base ?? top;
  const corner = between(above, headTop - size * LEVEL, top).filter(
    (cell) => cell.left < grid.columns[0]!.left && !headerLines.flat().includes(cell) && !isSentence(cell),
  );
  const headers = columnHeaders(headerLines, grid.columns);
  const extent = { left: edge, right: maxBy(grid.columns, ({ right }) => right)!.right };
  return {
    box: union([...buckets, ...headerLines.flat(), ...rows.flatMap((row) => row.cells)].map(boxOf)),
    corner: corner.map(({ text }) => text).reduce(joinLines, ''),
    title: titleOver(headTop, extent, size, cells).join('\n'),
    headings: [],
    columns: grid.columns.map((column, at) => ({ header: headers[at]!, ...column })),
    headerCells: headerLines.flat().map(({ text, left, right }) => ({ header: text, left, right })),
    rows: rows.map(({ label, cells: own }) => ({
      label: label?.text ?? '',
      heading: '',
      firstUnderHeading: false,
      cells: cellsByColumn(own, grid),
    })),
  };
}

/** The ladders of a page. Each reaches from its buckets to those of the next one beside it. */
export function laddersOf(cells: TableCell[]): Ladder[] {
  const columns = bucketColumns(cells);
  return columns.flatMap((buckets) => {
    const [first, last] = [buckets[0]!, buckets.at(-1)!];
    const beside = columns.filter(
      (other) => other[0]!.left > first.right && other[0]!.base <= last.base && other.at(-1)!.base >= first.base,
    );
    const left = Math.min(...buckets.map((cell) => cell.left)) - first.size * LABEL_REACH;
    const right = Math.min(...beside.flat().map((cell) => cell.left - first.size * LEVEL));
    return (
      ladderOf(
        buckets,
        cells.filter((cell) => cell.right > left && cell.left < right),
      ) ?? []
    );
  });
}
