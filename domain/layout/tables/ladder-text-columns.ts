// A column of words inside a ladder, such as each year's kind of loan, would end its rows before their amounts.
import { says } from '../../language/word-lists.js';
import { between, byLeft, overlap } from '../geometry.js';
import type { TableCell } from '../types.js';

const MAX_WORDS = 4;
// In ems: within a line, from the last bucket down to the total, and from the first up to the header.
const [LEVEL, TOTAL_REACH, HEADER_REACH] = [0.45, 8, 3.6];

const cellsAfter = ({ base, size, right }: TableCell, cells: TableCell[]): TableCell[] =>
  between(cells, base - size * LEVEL, base + size * LEVEL)
    .filter(({ left }) => left >= right)
    .sort(byLeft);

/** The first words in a row, if they are few and a number follows them. */
function wordsInRow(row: TableCell[]): TableCell | undefined {
  const at = row.findIndex(({ kind }) => kind === 'text');
  const isShort = at >= 0 && row[at]!.text.split(' ').length <= MAX_WORDS;
  return isShort && row[at + 1] && row[at + 1]!.kind !== 'text' ? row[at] : undefined;
}

/** The cells but for such a column. The total's row runs past it, as it does not past the labels of a table alongside. */
export function withoutTextColumn(buckets: TableCell[], cells: TableCell[]): TableCell[] {
  const [first, last] = [buckets[0]!, buckets.at(-1)!];
  const words = buckets.map((bucket) => wordsInRow(cellsAfter(bucket, cells)));
  if (!words.every((cell) => cell !== undefined) || words.some((cell) => overlap(cell, words[0]!) <= 0)) return cells;
  const total = between(cells, last.base + last.size * LEVEL, last.base + last.size * TOTAL_REACH).find(
    (cell) => overlap(cell, last) > 0 && says(cell.text, 'total'),
  );
  if (!total) return cells;

  const [left, right] = [Math.min(...words.map((cell) => cell.left)), Math.max(...words.map((cell) => cell.right))];
  const next = cellsAfter(total, cells).find((cell) => cell.right > left && cell.kind !== 'filler');
  if (next?.kind !== 'number' || next.left < right) return cells;
  const isInColumn = (cell: TableCell) =>
    cell.kind === 'text' &&
    cell.left > first.right &&
    overlap(cell, { left, right }) > 0 &&
    cell.right < next.left &&
    cell.base > first.base - first.size * HEADER_REACH &&
    cell.base < total.base;
  return cells.filter((cell) => !isInColumn(cell));
}
