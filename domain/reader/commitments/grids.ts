// Finds tables of targets, covenants and guidance among a page's snippets, by their column headers.
import { says } from '../../language/word-lists.js';
import { extentOf, overlap, union } from '../../layout/geometry.js';
import type { Box, Snippet } from '../../layout/types.js';
import { maxBy, minBy } from '../../lists.js';
import { joinLines } from '../../text.js';
import { CUE_LISTS, saysAny } from './words.js';

export interface GridRow {
  label: Snippet;
  /** One entry a column. */
  cells: (Snippet | undefined)[];
}

export interface Grid {
  corner: string;
  headers: Snippet[];
  rows: GridRow[];
}

const MAX_HEADER_WORDS = 5;
const MAX_LABEL_WORDS = 14;
const MAX_HEADER_RATIO = 1.1;
// In ems.
const SAME_LINE = 0.7;
const WRAPPED_LINE = 1.45;
const MAX_ROW_GAP = 3.6;
const MAX_OUTDENT = 6;
const MAX_SIZE_RATIO = 1.25;

const middleOf = ({ box }: Snippet): number => (box[1] + box[3]) / 2;
export const across = (a: { box: Box }, b: { box: Box }): number => overlap(extentOf(a.box), extentOf(b.box));
export const isOnLine = (a: Snippet, b: Snippet): boolean => Math.abs(middleOf(a) - middleOf(b)) < a.size * SAME_LINE;
export const inReadingOrder = (a: Snippet, b: Snippet): number =>
  isOnLine(a, b) ? a.box[0] - b.box[0] : a.box[1] - b.box[1];

export const joined = (snippets: Snippet[]): Snippet => ({
  text: snippets.map(({ text }) => text).reduce(joinLines),
  box: union(snippets.map(({ box }) => box)),
  size: snippets[0]!.size,
});

const hasFigure = ({ text }: Snippet): boolean =>
  /\d/.test(text.replace(/20\d\d(?:-\d\d-\d\d)?|\d\d? \p{L}{3,9}\.? 20\d\d|Q\d|\d\)/gu, ''));
const isShort = ({ text }: Snippet): boolean =>
  text.split(' ').length <= MAX_HEADER_WORDS && !/\p{L}{4}\.$/u.test(text);

export const headsLimits = (text: string): boolean =>
  saysAny(text, [...CUE_LISTS, 'commitment_covenant_column', 'commitment_limit_column']);

/** A header with its other lines. */
function wrapped(header: Snippet, all: Snippet[]): Snippet {
  const isLine = (other: Snippet) =>
    across(header, other) > 0 &&
    Math.abs(middleOf(other) - middleOf(header)) < header.size * WRAPPED_LINE &&
    other.size === header.size &&
    isShort(other) &&
    !hasFigure(other);
  return joined([...new Set([header, ...all.filter(isLine)])].sort((a, b) => a.box[1] - b.box[1]));
}

/** The lines under the headers, down to a gap or a heading. */
function bodyUnder(headers: Snippet[], left: number, all: Snippet[]): Snippet[] {
  const [, , right, bottom] = union(headers.map(({ box }) => box));
  const { size } = headers[0]!;
  const below = all.filter((one) => middleOf(one) > bottom && one.box[0] >= left - size && one.box[0] < right);
  const body: Snippet[] = [];
  for (const one of below.sort((a, b) => middleOf(a) - middleOf(b))) {
    const gap = middleOf(one) - (body.length ? middleOf(body.at(-1)!) : bottom);
    const isHeader =
      one.size === size &&
      isShort(one) &&
      !hasFigure(one) &&
      headsLimits(one.text) &&
      headers.some((header) => across(header, one) > 0) &&
      /^\p{Lu}/u.test(one.text);
    if (gap > size * MAX_ROW_GAP || one.size > size * MAX_SIZE_RATIO) break;
    if (isHeader) return body.filter((other) => !isOnLine(other, one));
    body.push(one);
  }
  return body;
}

function rowsOf(body: Snippet[], headers: Snippet[], edge: number): GridRow[] {
  // A long cell may begin far to the left of its header.
  const followsLabel = (one: Snippet) =>
    hasFigure(one) && body.some((other) => isOnLine(one, other) && other.box[2] < one.box[0]);
  const isLabel = (one: Snippet) =>
    one.box[0] < edge &&
    !followsLabel(one) &&
    (one.box[2] < headers[0]!.box[0] || one.box[0] < edge - one.size * MAX_OUTDENT);
  const values = body.filter((one) => !isLabel(one));
  const hasValues = (line: Snippet) => values.some((one) => isOnLine(line, one) && hasFigure(one));
  const labels: Snippet[][] = [];
  for (const line of body.filter(isLabel).sort(inReadingOrder)) {
    const last = labels.at(-1)?.at(-1);
    const isWrapped =
      last && /^[\p{Ll}(]/u.test(line.text) && middleOf(line) - middleOf(last) < line.size * WRAPPED_LINE * 1.3;
    if (
      last &&
      (isOnLine(last, line) ||
        (isWrapped &&
          (!hasValues(last) || !hasValues(line) || middleOf(line) - middleOf(last) < line.size * WRAPPED_LINE)))
    )
      labels.at(-1)!.push(line);
    else labels.push([line]);
  }
  const rowOf = (one: Snippet) => labels.findLast(([first]) => middleOf(first!) < middleOf(one) + one.size * SAME_LINE);
  const columnOf = (one: Snippet) => maxBy(headers, (header) => across(header, one));
  return labels.map((lines) => ({
    label: joined(lines),
    cells: headers.map((header) => {
      const own = values.filter((one) => rowOf(one) === lines && columnOf(one) === header);
      return own.length ? joined(own.sort(inReadingOrder)) : undefined;
    }),
  }));
}

function gridUnder(seed: Snippet, all: Snippet[]): Grid | undefined {
  const line = all
    .filter((one) => isOnLine(seed, one) && Math.abs(one.size - seed.size) < 1)
    .sort((a, b) => a.box[0] - b.box[0]);
  const isHeader = (one: Snippet) => isShort(one) && !hasFigure(one);
  const underneath = (header: Snippet) =>
    bodyUnder(
      [header],
      -Infinity,
      all.filter((one) => across(header, one) > 0),
    );
  const hasValues = (one: Snippet) => isHeader(one) && underneath(wrapped(one, all)).slice(0, 3).some(hasFigure);
  if (!hasValues(seed)) return undefined;
  const isColumn = (one: Snippet | undefined) =>
    one && isHeader(one) && (hasValues(one) || says(one.text, 'header_outcome'));
  let [first, last] = [line.indexOf(seed), line.indexOf(seed)];
  // A column of labels may hold a figure too, so a column to the left must have a line that is mostly figures.
  const isOfFigures = (one: Snippet) =>
    underneath(wrapped(one, all))
      .slice(0, 3)
      .some(({ text }) => /\d/.test(text) && !/\p{L}{8}/u.test(text));
  while (
    isColumn(line[first - 1]) &&
    (isOfFigures(line[first - 1]!) || (headsLimits(line[first - 1]!.text) && first > 1))
  )
    first--;
  while (isColumn(line[last + 1])) last++;
  const headers = line.slice(first, last + 1).map((one) => wrapped(one, all));

  const firstColumn = underneath(headers[0]!).filter(hasFigure);
  const edge = Math.min(headers[0]!.box[0], firstColumn[0]?.box[0] ?? Infinity);
  const nearestLabels = firstColumn.slice(0, 4).flatMap(
    (value) =>
      maxBy(
        all.filter((one) => isOnLine(value, one) && one.box[2] <= value.box[0] && /\p{L}{3}/u.test(one.text)),
        ({ box }) => box[2],
      ) ?? [],
  );
  const left = minBy(nearestLabels, ({ box }) => box[0])?.box[0];
  if (left === undefined) return undefined;
  const corner = line
    .slice(0, first)
    .filter(({ box }) => box[0] >= left - seed.size)
    .map(({ text }) => text)
    .join(' ');
  return { corner, headers, rows: rowsOf(bodyUnder(headers, left, all), headers, edge) };
}

/** A heading over a paragraph, with another paragraph to its left, is no column. */
function isRunningText({ headers, rows }: Grid): boolean {
  const filled = rows.filter(({ cells }) => cells.some((cell) => cell && hasFigure(cell)));
  const cells = filled.flatMap((row) => row.cells.filter((cell) => cell !== undefined));
  const isLong = ({ text }: Snippet) => text.split(' ').length > MAX_LABEL_WORDS || /\p{L}{4}\.(?: |$)/u.test(text);
  if (cells.every(({ size }) => size * MAX_HEADER_RATIO < headers[0]!.size) && cells.some(isLong)) return true;
  return (
    filled.filter(({ label }) => isLong(label)).length * 2 > filled.length ||
    (headers.length === 1 && cells.some(isLong))
  );
}

/** The tables that have a column of targets, covenants or guidance. */
export function gridsIn(snippets: Snippet[]): Grid[] {
  const grids: Grid[] = [];
  const seeds = snippets.filter((one) => isShort(one) && !hasFigure(one) && headsLimits(one.text));
  for (const seed of seeds.sort((a, b) => b.box[0] - a.box[0])) {
    const isTaken = grids.some(({ headers }) =>
      headers.some(
        (header) => across(header, seed) > 0 && middleOf(seed) > header.box[1] && middleOf(seed) < header.box[3],
      ),
    );
    const grid = isTaken ? undefined : gridUnder(seed, snippets);
    if (grid && !isRunningText(grid)) grids.push(grid);
  }
  return grids;
}
