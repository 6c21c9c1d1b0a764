// Justified text has gaps as wide as those between the columns of a table. It is told by its even gaps and its edges.
import { concatMap } from '../../lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { textCellOf } from '../cells.js';
import { between, byBase, linesOf } from '../geometry.js';
import type { TableCell } from '../types.js';
import { MIN_LEADING, WIDEST_NUMBER_SPACE } from '../tolerances.js';

// All in ems.
const MAX_LEADING = 1.9;
const MAX_INDENT = 2.2;
const MAX_GAP = 7;
const MIN_PROSE_WORDS = 3;

// A gap is even with the widest if it is this share of it, less the slack.
const EVEN_GAP_SHARE = 0.9;
const EVEN_GAP_SLACK = 0.15;
const MAX_GAP_WITHOUT_EDGES = 2;
const SAME_RIGHT_EDGE = 0.3;
const SAME_SIZE = 0.1;

// A paragraph's last line.
const MAX_LAST_LEADING = 1.7;
const SAME_LEFT_EDGE_POINTS = 0.5;
const MIN_SHORTFALL = 4;

// A tight row of headers such as "jan-sep jan-sep jan-dec" is no sentence.
const hasPlainWord = ({ words }: TableCell): boolean =>
  words.some(({ text }) => /^\p{Ll}{2}/u.test(text) && !mentionsPeriod(text));
const isProse = (cell: TableCell): boolean =>
  cell.kind === 'text' && cell.words.length >= MIN_PROSE_WORDS && hasPlainWord(cell);

function hasEvenGaps(cells: TableCell[]): boolean {
  const words = concatMap(cells, (cell) => cell.words).filter(({ text }, at) => at > 0 || /[\p{L}\d]/u.test(text));
  const gaps = words.slice(1).map((word, at) => (word.left - words[at]!.right) / word.size);
  const widest = Math.max(...gaps);
  // A space that must not break, as in "1 200", may keep its width.
  const isKept = (gap: number, at: number) =>
    gap < WIDEST_NUMBER_SPACE && /\d/.test(words[at]!.text + words[at + 1]!.text);
  return widest < MAX_GAP && gaps.every((gap, at) => gap > widest * EVEN_GAP_SHARE - EVEN_GAP_SLACK || isKept(gap, at));
}

/** The cells from `first` on that make one line of the same column as a line of prose beside them. */
function lineFrom(line: TableCell[], first: number, neighbours: TableCell[]): TableCell[] | undefined {
  const { left, size } = line[first]!;
  for (const other of neighbours.filter((one) => Math.abs(one.left - left) < size * MAX_INDENT)) {
    const rest = line.slice(first).filter((cell) => cell.left < other.right + size * SAME_RIGHT_EDGE);
    const endsAlike = Math.abs(rest.at(-1)!.right - other.right) < size * SAME_RIGHT_EDGE;
    if (rest.length > 1 && endsAlike && hasEvenGaps(rest)) return rest;
  }
  return undefined;
}

/** Three or more plain words at even gaps are a line of text, whatever stands around them. */
function evenRunFrom(line: TableCell[], first: number): TableCell[] | undefined {
  if (
    first + 2 >= line.length ||
    line[first + 1]!.left - line[first]!.right >= line[first]!.size * MAX_GAP_WITHOUT_EDGES
  )
    return undefined;
  let best: TableCell[] | undefined;
  for (let last = first + 2; last < line.length && hasEvenGaps(line.slice(first, last + 1)); last++)
    best = line.slice(first, last + 1);
  const isText =
    best?.every(({ words }) => words.length <= 2) &&
    best.filter((cell) => hasPlainWord(cell) && cell.kind === 'text' && !/[-–/]\S/.test(cell.text)).length >= 2;
  return isText && new Set(best!.map(({ text }) => text)).size === best!.length ? best : undefined;
}

function joinOnce(cells: TableCell[]): TableCell[] {
  const prose = cells.filter(isProse);
  const joined = concatMap(linesOf(cells), (line) => {
    if (line.length === 1) return line;
    const { base, size } = line[0]!;
    const neighbours = between(prose, base - size * MAX_LEADING, base + size * MAX_LEADING).filter(
      (cell) => Math.abs(cell.base - base) > size * MIN_LEADING && Math.abs(cell.size - size) < size * SAME_SIZE,
    );
    if (neighbours.length === 0) return line;
    const result: TableCell[] = [];
    for (let first = 0; first < line.length;) {
      const own = lineFrom(line, first, neighbours) ?? evenRunFrom(line, first);
      result.push(own ? textCellOf(concatMap(own, ({ words }) => words)) : line[first]!);
      first += own?.length ?? 1;
    }
    return result;
  });
  return joined.sort(byBase);
}

/** A number that is all of a paragraph's last line is no table cell. */
function withLastLines(cells: TableCell[]): TableCell[] {
  return cells.map((cell) => {
    if (cell.kind === 'text') return cell;
    const above = between(cells, cell.base - cell.size * MAX_LAST_LEADING, cell.base - cell.size * MIN_LEADING);
    const isLastLine = above.some((line) => {
      const start = line.words.find(({ text }) => /[\p{L}\d]/u.test(text));
      return (
        isProse(line) &&
        Math.abs((start?.left ?? 0) - cell.left) < SAME_LEFT_EDGE_POINTS &&
        line.right > cell.right + cell.size * MIN_SHORTFALL
      );
    });
    return isLastLine ? textCellOf(cell.words) : cell;
  });
}

/** Makes each line of running text one cell, before tables are sought. Cells are sorted by baseline. */
export function withWholeLines(cells: TableCell[]): TableCell[] {
  let [before, after] = [cells, joinOnce(cells)];
  // A mended line shows the edges of the next.
  while (after.length < before.length) [before, after] = [after, joinOnce(after)];
  return withLastLines(after);
}
