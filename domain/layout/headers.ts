import { maxBy, median, minBy } from '../lists.js';
import { namesPeriod, namesSpan, readPeriodPhrase } from '../period-phrases.js';
import { fold, joinLines } from '../text.js';
import { isOnlyUnit } from '../units.js';
import { cellOf } from './cells.js';
import { centre, overlap } from './geometry.js';
import type { GridColumn } from './grids.js';
import type { Cell, Run } from './types.js';

type Group = [first: number, last: number];

const NOTE = /^(not|note|noter|notes)$/i;
const ALIGNMENTS = [centre, ({ left }: GridColumn) => left, ({ right }: GridColumn) => right];
const UNCOVERED_COST = 0.22;

function pitchOf(columns: GridColumn[]): number {
  const steps = columns.slice(1).map((column, index) => column.right - columns[index]!.right);
  return median(steps) ?? 60;
}

/** True for words such as "jan-sep jan-sep" that name a period once for each column. */
function repeatsItself(pieces: Cell[]): boolean {
  const shapes = pieces.map(({ text }) => {
    const phrase = readPeriodPhrase(text);
    if (namesSpan(phrase)) return phrase.years.length ? 'both' : 'span';
    return phrase.years.length ? 'year' : 'text';
  });
  const periods = shapes.filter((shape) => shape !== 'text');
  const isBrokenRange = pieces.some(({ text }) => /^[-–]|[-–]$/.test(text));
  return !isBrokenRange && (new Set(periods).size < periods.length || (periods.includes('both') && periods.length > 1));
}

/** Parts headers that were set so close that they became one cell. */
function separateHeaders(cell: Cell, columns: GridColumn[]): Cell[] {
  const groups: Run[][] = [[]];
  for (const word of cell.words) {
    groups.at(-1)!.push(word);
    if (columns.some(({ right }) => Math.abs(right - word.right) < word.size * 0.75)) groups.push([]);
  }
  const pieces = groups.filter((group) => group.length).map(cellOf);
  const allAligned = groups.at(-1)!.length === 0 && !namesPeriod(readPeriodPhrase(cell.text));
  return pieces.length > 1 && (allAligned || repeatsItself(pieces) || NOTE.test(pieces[0]!.text)) ? pieces : [cell];
}

/** A rule typed as dashes shows how far the header before it reaches. */
function withRulesJoined(line: Cell[]): Cell[] {
  const joined: Cell[] = [];
  for (const cell of line) {
    const words = cell.words.filter((word) => !/^[-–—_]{3,}$/.test(word.text));
    if (words.length) joined.push({ ...cellOf(words), right: cell.right });
    else if (joined.length) joined.at(-1)!.right = cell.right;
  }
  return joined;
}

function columnUnder(cell: Cell, columns: GridColumn[]): number {
  const misfit = (column: GridColumn) => Math.min(...ALIGNMENTS.map((edge) => Math.abs(edge(cell) - edge(column))));
  const touched = columns.filter((column) => overlap(column, cell) > -cell.size * 0.3);
  return touched.length ? columns.indexOf(minBy(touched, misfit)!) : -1;
}

/** Whether a header may spread to a column: it must not contradict what the column says itself. */
function canCover(cell: Cell, below: string): boolean {
  if (NOTE.test(below)) return false;
  const [upper, lower] = [readPeriodPhrase(cell.text), readPeriodPhrase(below)];
  if (upper.years.length && lower.years.length) return false;
  if (upper.months.length && (lower.months.length > 1 || lower.rolling)) return false;
  return !(namesSpan(upper) && namesSpan(lower) && lower.years.length && !upper.rolling);
}

/** Shares the columns out among spanning headers, under the alignment that fits them best. */
function spannedGroups(cells: Cell[], columns: GridColumn[], below: string[]): (Group | undefined)[] {
  const pitch = pitchOf(columns);
  const plans = ALIGNMENTS.map((edge) => {
    const known = new Map<string, { cost: number; groups: (Group | undefined)[] }>();
    const best = (index: number, from: number): { cost: number; groups: (Group | undefined)[] } => {
      const cell = cells[index];
      if (!cell) return { cost: (columns.length - from) * UNCOVERED_COST, groups: [] };
      const remembered = known.get(`${index} ${from}`);
      if (remembered) return remembered;
      const skipped = best(index + 1, from);
      let plan = { cost: skipped.cost + 3, groups: [undefined, ...skipped.groups] };
      for (let first = from; first < columns.length; first++) {
        for (let last = first; last < columns.length; last++) {
          const isRepeat = below[last] !== '' && below.slice(first, last).includes(below[last]!);
          if (last > first && (isRepeat || !canCover(cell, below[last]!) || !canCover(cell, below[first]!))) break;
          const extent = { left: columns[first]!.left, right: columns[last]!.right };
          if (overlap(extent, cell) < -pitch * 0.5) continue;
          // A header cell's own left edge lies somewhere in the gap before its first column.
          const slack = edge === ALIGNMENTS[2] ? 0 : Math.max(0, pitch - (columns[first]!.right - extent.left));
          const offset = edge(extent) - edge(cell);
          const misfit = Math.max(-offset, offset - (edge === centre ? slack / 2 : slack), 0) + Math.abs(offset) * 0.1;
          const rest = best(index + 1, last + 1);
          const cost = misfit / pitch + (first - from) * UNCOVERED_COST + rest.cost;
          if (cost < plan.cost) plan = { cost, groups: [[first, last], ...rest.groups] };
        }
      }
      known.set(`${index} ${from}`, plan);
      return plan;
    };
    return best(0, 0);
  });
  return minBy(plans, (plan) => plan.cost)!.groups;
}

/** Each column's header, top to bottom, with spanning lines given to every column they cover. */
export function columnHeaders(headerLines: Cell[][], numberColumns: GridColumn[]): string[] {
  const lines = headerLines.map((line) =>
    withRulesJoined(line).flatMap((cell) => separateHeaders(cell, numberColumns)),
  );
  // A header over a column with no numbers still takes its place in the row of headers.
  const columns = numberColumns.map((column) => ({ ...column }));
  const fullest = maxBy(lines.toReversed(), (line) => line.length) ?? [];
  for (const cell of fullest.length >= numberColumns.length ? fullest : []) {
    const column = columns[columnUnder(cell, numberColumns)];
    if (!column) columns.push({ left: cell.left, right: cell.right });
  }
  const own = columns.slice(0, numberColumns.length);
  columns.sort((a, b) => a.left - b.left);

  const parts = columns.map(() => lines.map(() => ''));
  const textOf = (column: number) => parts[column]!.reduce(joinLines, '');
  const order = [...lines.keys()].sort((a, b) => lines[b]!.length - lines[a]!.length || b - a);
  for (const index of order) {
    const line = lines[index]!;
    const below = columns.map((_, column) => fold(textOf(column)));
    const repeats = line.some(
      (cell, at) =>
        cell.text === line[at - 1]?.text && columnUnder(cell, columns) === columnUnder(line[at - 1]!, columns) + 1,
    );
    const hasPeriodsBelow = below.some((text) => namesPeriod(readPeriodPhrase(text)));
    const spreads = line.some(({ text }) => namesPeriod(readPeriodPhrase(text)) || isOnlyUnit(text)) || hasPeriodsBelow;
    const isSpanning = line.length < columns.length && !repeats && spreads && columns.length <= 24 && line !== fullest;
    const groups = isSpanning ? spannedGroups(line, columns, below) : [];
    line.forEach((cell, at) => {
      const under = columnUnder(cell, columns);
      const [first, last] = groups[at] ?? [under, under];
      for (let column = Math.max(first, 0); column <= last; column++) {
        parts[column]![index] = joinLines(parts[column]![index]!, cell.text);
      }
    });
  }
  return own.map((column) => textOf(columns.indexOf(column)));
}
