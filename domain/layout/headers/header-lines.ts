// Which of the text over a grid's numbers is its header.
import { isOnly } from '../../language/word-lists.js';
import { mentionsPeriod, namesSpan, readPeriodPhrase } from '../../language/period-phrases.js';
import { between, linesOf, overlap } from '../geometry.js';
import type { Grid } from '../tables/grids.js';
import type { TableCell } from '../types.js';
import { LABEL_INDENT, SAME_TABLE_LINE } from '../tolerances.js';

const MAX_HEADER_LINES = 5;
// In ems: how far above the first row a header may stand, and how far when it has dates and only sub-headings come between.
const [NEAR, FAR] = [7.5, 26];
const MAX_HEADER_WORDS = 5;

// Where headers are sought, around the columns and over the first row.
const REACH_LEFT = 1.5;
const REACH_RIGHT = 0.5;
const MIN_RISE = 0.55;
const MAX_HEADER_HEIGHT = 8;
const MAX_SIZE_RATIO = 1.6;

// The gap up to a further line: wider when the lines so far need one, narrower when they have their dates.
const GAP_IF_NEEDED = 4;
const GAP_IF_DATED = 2.1;
const USUAL_GAP = 2.6;

export const isSentence = ({ text, words }: TableCell): boolean =>
  words.length > MAX_HEADER_WORDS && (readPeriodPhrase(text).rest.match(/[a-z]{2,}/g)?.length ?? 0) > MAX_HEADER_WORDS;

const isNote = ({ kind, text }: TableCell): boolean => kind !== 'text' || /^\d\d?(?:[, ]+\d\d?)*$/.test(text);

/** Periods such as "2025 2024 2025 2024" need another line to tell them apart. */
function lacksUpperLine(lines: TableCell[][]): boolean {
  const periods = lines.map((line) => line.map(({ text }) => text).filter(mentionsPeriod));
  const phrases = periods.flat().map(readPeriodPhrase);
  const isWhole = phrases.some(({ years }) => years.length) && phrases.some(namesSpan);
  return !isWhole && periods.some((line) => new Set(line).size < line.length);
}

/** The lines of text over a grid's numbers, top to bottom. Sub-headings may stand between them and the first row. */
export function headerLinesOf(grid: Grid, edge: number, cells: TableCell[], taken: Set<TableCell>): TableCell[][] {
  const { base, size } = grid.rows[0]!;
  const zone = {
    left: grid.columns[0]!.left - size * REACH_LEFT,
    right: grid.columns.at(-1)!.right + size * REACH_RIGHT,
  };
  // A column that holds only dashes has a header too, to the left of the first numbers.
  zone.left = Math.min(zone.left, ...grid.rows.map((row) => row.cells[0]!.left));
  const above = between(cells, base - size * (FAR + MAX_HEADER_HEIGHT), base - size * MIN_RISE).filter(
    (cell) => overlap(cell, zone) > 0,
  );
  const lines: TableCell[][] = [];
  let lastBase = base;
  for (const line of linesOf(above, SAME_TABLE_LINE).reverse()) {
    const headers = line.filter(
      (cell) => cell.left > edge + size * LABEL_INDENT && !isSentence(cell) && cell.size < size * MAX_SIZE_RATIO,
    );
    // A note number beside a sub-heading is no header.
    if (!lines.length && headers.length === 1 && isNote(headers[0]!) && !taken.has(headers[0]!)) continue;
    const isDated = lines.some((found) => found.some(({ text }) => mentionsPeriod(text)));
    const gap = (lastBase - line[0]!.base) / size;
    const namesOwners = headers.length > 0 && headers.every(({ text }) => isOnly(text, 'group_or_parent'));
    const dates = headers.filter(({ text }) => mentionsPeriod(text));
    const isNeeded = namesOwners || (dates.length === headers.length && lacksUpperLine(lines));
    const reach = lines.length
      ? isNeeded
        ? GAP_IF_NEEDED
        : isDated
          ? GAP_IF_DATED
          : USUAL_GAP
      : dates.length >= 2
        ? FAR
        : NEAR;
    if (gap > reach) break;
    if (headers.some((cell) => taken.has(cell)) || lines.length === MAX_HEADER_LINES) break;
    if (headers.length === 0) {
      if (lines.length && line.some((cell) => cell.left <= edge + size * LABEL_INDENT)) break;
      continue;
    }
    lines.unshift(headers);
    lastBase = line[0]!.base;
  }
  return lines;
}
