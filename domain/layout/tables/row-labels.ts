import { says } from '../../language/word-lists.js';
import { concatMap, maxBy, minBy } from '../../lists.js';
import { joinLines } from '../../text.js';
import { isOnlyUnit } from '../../language/units.js';
import { cellOf } from '../cells.js';
import { between, linesOf } from '../geometry.js';
import type { Grid, NumberRow } from './grids.js';
import type { TableCell, TableRow } from '../types.js';
import { SAME_ROW, SAME_TABLE_LINE, WIDEST_NUMBER_SPACE } from '../tolerances.js';

export type LabelledRow = Omit<TableRow, 'cells'> & { numbers: NumberRow };

const SAME_LABEL_EDGE = 1.6;

// Of two edges with as many labels, the one further right wins.
const TIE_BREAK_POINTS = 10_000;

// How near its column's right edge a number ends, and one that cannot be read.
const SAME_RIGHT_EDGE = 0.3;
const SAME_RIGHT_EDGE_IF_BROKEN = 0.6;
const MAX_LABEL_LEADING = 1.75;

// How far from its row a label's line may stand, and each of two that the row is set between.
const MAX_LABEL_SHIFT = 0.45;
const MAX_WRAPPED_LABEL_SHIFT = 0.85;
const MIN_CAPITALISED_SHARE = 0.25;

/** Where a grid's labels begin: the left edge most of them share. */
export function labelEdge(grid: Grid, cells: TableCell[]): number | undefined {
  const leads = grid.rows.flatMap(({ lead, base, size }) => {
    if (!lead || !isOnlyUnit(lead.text)) return lead ?? [];
    const beside = between(cells, base - size * SAME_ROW, base + size * SAME_ROW).filter(
      (cell) => cell.right < lead.left,
    );
    return maxBy(beside, (cell) => cell.right) ?? lead;
  });
  const sharing = (lead: TableCell) =>
    leads.filter((other) => Math.abs(other.left - lead.left) < lead.size * SAME_LABEL_EDGE);
  const typical = maxBy(leads, (lead) => sharing(lead).length + lead.left / TIE_BREAK_POINTS);
  return typical && Math.min(...sharing(typical).map((lead) => lead.left));
}

/** A label that ran into the first number gives that number back to its row. */
function releaseNumber(line: TableCell, row: NumberRow, grid: Grid): TableCell {
  const column = grid.columns.find(({ right }) => Math.abs(right - line.right) < line.size * SAME_RIGHT_EDGE);
  if (!column || row.cells.some((cell) => cell.left < column.right)) return line;
  const start = line.words.findIndex((_, index) => index > 0 && cellOf(line.words.slice(index)).kind === 'number');
  if (start < 0 || line.words[start]!.left < column.left - line.size) return line;
  const [before, first] = [line.words[start - 1]!, line.words[start]!];
  // These may be only the last thousands of a number whose beginning cannot be read.
  if (
    /[^\p{L}\d]\d{1,3}$|\ufffd$/u.test(before.text) &&
    /^\d{3}(?!\d)/.test(first.text) &&
    first.left - before.right < line.size * WIDEST_NUMBER_SPACE
  )
    return line;
  row.cells.unshift(cellOf(line.words.slice(start)));
  return cellOf(line.words.slice(0, start));
}

/** A number that cannot be read ends where its column does. In the label it would cost the row its other numbers too. */
export function isBrokenNumber({ text, left, right, size }: TableCell, { columns }: Grid): boolean {
  const column = columns.find(
    (own) => Math.abs(own.right - right) < size * SAME_RIGHT_EDGE_IF_BROKEN && left > own.left - size,
  );
  return column !== undefined && /[\d\ufffd]/.test(text) && text.replace(/\P{L}/gu, '').length <= 1;
}

function isContinuation(above: TableCell, below: TableCell, capitalised: boolean): boolean {
  if (
    below.base - above.base > below.size * MAX_LABEL_LEADING ||
    says(below.text, 'of_which') ||
    says(below.text, 'ditto')
  )
    return false;
  const startsLow = capitalised && /^[\p{Ll}(%]/u.test(below.text);
  const isUnit = isOnlyUnit(below.text) && !(/^\p{Lu}/u.test(below.text) && says(below.text, 'opens_with_per'));
  return (
    /[-,/]$/.test(above.text) ||
    (/[\p{L}.]$/u.test(above.text) && says(above.text, 'unfinished')) ||
    ((startsLow || isUnit) && above.words.at(-1)!.font === below.words[0]!.font)
  );
}

/** Gives each row its label, wrapped or not, and its sub-heading. `lines` are the text lines left of the numbers. */
export function labelRows(grid: Grid, textCells: TableCell[]): LabelledRow[] {
  const lines = linesOf(textCells, SAME_TABLE_LINE).map((line) => cellOf(concatMap(line, (cell) => cell.words)));
  const owner = new Map<TableCell, NumberRow>();
  const away = (line: TableCell, row: NumberRow) => Math.abs(line.base - row.base) / row.size;
  for (const line of lines) {
    const row = minBy(grid.rows, (other) => away(line, other))!;
    if (away(line, row) <= MAX_LABEL_SHIFT) owner.set(line, row);
  }
  // Numbers set midway between two lines of a label belong to both.
  const labelled = new Set(owner.values());
  for (const row of grid.rows.filter((other) => !labelled.has(other))) {
    for (const line of lines) if (!owner.has(line) && away(line, row) < MAX_WRAPPED_LABEL_SHIFT) owner.set(line, row);
  }
  const capitalised = lines.filter((line) => /^\p{Lu}/u.test(line.text)).length >= lines.length * MIN_CAPITALISED_SHARE;
  const paragraphs: { lines: TableCell[]; row?: NumberRow }[] = [];
  for (const line of lines) {
    const [last, row] = [paragraphs.at(-1), owner.get(line)];
    const sameRow = row !== undefined && last?.row === row;
    if (last && (sameRow || (!(last.row && row) && isContinuation(last.lines.at(-1)!, line, capitalised)))) {
      last.lines.push(line);
      last.row ??= row;
    } else paragraphs.push({ lines: [line], row });
  }

  const found = new Map<NumberRow, LabelledRow>();
  let [heading, firstUnderHeading] = ['', false];
  for (const { lines: own, row } of paragraphs) {
    const text = own.map((line) => (row ? releaseNumber(line, row, grid) : line).text).reduce(joinLines);
    if (row)
      found.set(row, {
        label: text,
        heading,
        firstUnderHeading,
        mark: own.find((line) => line.mark)?.mark,
        numbers: row,
      });
    else heading = firstUnderHeading ? `${heading}\n${text}` : text;
    firstUnderHeading = !row;
  }
  return grid.rows.map((row) => found.get(row) ?? { label: '', heading: '', firstUnderHeading: false, numbers: row });
}
