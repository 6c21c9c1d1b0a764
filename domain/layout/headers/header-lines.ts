// Which of the text over a grid's numbers is its header.
import { isOnly } from '../../language/word-lists.js';
import { mentionsPeriod, namesSpan, readPeriodPhrase } from '../../language/period-phrases.js';
import { between, linesOf, overlap } from '../geometry.js';
import type { Grid } from '../tables/grids.js';
import type { Cell } from '../types.js';

const MAX_HEADER_LINES = 5;
// In ems: how far above the first row a header may stand, and how far when it has dates and only sub-headings come between.
const [NEAR, FAR] = [7.5, 26];

export const isSentence = ({ text, words }: Cell): boolean =>
  words.length > 5 && (readPeriodPhrase(text).rest.match(/[a-z]{2,}/g)?.length ?? 0) > 5;

const isNote = ({ kind, text }: Cell): boolean => kind !== 'text' || /^\d\d?(?:[, ]+\d\d?)*$/.test(text);

/** Periods such as "2025 2024 2025 2024" need another line to tell them apart. */
function lacksUpperLine(lines: Cell[][]): boolean {
  const periods = lines.map((line) => line.map(({ text }) => text).filter(mentionsPeriod));
  const phrases = periods.flat().map(readPeriodPhrase);
  const isWhole = phrases.some(({ years }) => years.length) && phrases.some(namesSpan);
  return !isWhole && periods.some((line) => new Set(line).size < line.length);
}

/** The lines of text over a grid's numbers, top to bottom. Sub-headings may stand between them and the first row. */
export function headerLinesOf(grid: Grid, edge: number, cells: Cell[], taken: Set<Cell>): Cell[][] {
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
    const isDated = lines.some((found) => found.some(({ text }) => mentionsPeriod(text)));
    const gap = (lastBase - line[0]!.base) / size;
    const namesOwners = headers.length > 0 && headers.every(({ text }) => isOnly(text, 'group_or_parent'));
    const dates = headers.filter(({ text }) => mentionsPeriod(text));
    const isNeeded = namesOwners || (dates.length === headers.length && lacksUpperLine(lines));
    const reach = lines.length ? (isNeeded ? 4 : isDated ? 2.1 : 2.6) : dates.length >= 2 ? FAR : NEAR;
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
