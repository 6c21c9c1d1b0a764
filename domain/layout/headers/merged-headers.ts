// Headers that were set so close that they became one cell.
import { findAllIn, isOnly, oncePerWordLists, says, termOf } from '../../language/word-lists.js';
import { minBy } from '../../lists.js';
import { mentionsPeriod, namesSpan, readPeriodPhrase } from '../../language/period-phrases.js';
import { fold } from '../../text.js';
import { cellOf } from '../cells.js';
import { centre, overlap } from '../geometry.js';
import { type GridColumn, splitAtColumns } from '../tables/grids.js';
import type { TableCell, Run } from '../types.js';

const SAME_RIGHT_EDGE = 0.75;

const countsMonths = oncePerWordLists(() => new RegExp(String.raw`\d|${termOf('month_stem')}`));

function periodKindOf({ text }: TableCell): 'both' | 'span' | 'length' | 'year' | 'text' {
  const phrase = readPeriodPhrase(text);
  if (!namesSpan(phrase)) return phrase.years.length ? 'year' : 'text';
  if (phrase.years.length) return 'both';
  // "Three months" and "ended September 30" are halves of one header.
  return phrase.length && !phrase.months.length && countsMonths().test(fold(text)) ? 'length' : 'span';
}

/** True for words such as "jan-sep jan-sep" that name a period once for each column. */
function repeatsItself(pieces: TableCell[]): boolean {
  const periods = pieces.map(periodKindOf).filter((shape) => shape !== 'text');
  const broken = pieces.filter(({ text }) => /^[-–]|[-–]$/.test(text));
  // Ranges may all go on in the next line, as in "jan- jul-".
  if (broken.length) return broken.filter(({ text }) => /[^-– ] ?[-–]$/.test(text)).length > 1 && periods.length > 1;
  return new Set(periods).size < periods.length || (periods.includes('both') && periods.length > 1);
}

function partedAtRightEdges(cell: TableCell, columns: GridColumn[]): TableCell[] | undefined {
  const groups: Run[][] = [[]];
  for (const word of cell.words) {
    groups.at(-1)!.push(word);
    if (columns.some(({ right }) => Math.abs(right - word.right) < word.size * SAME_RIGHT_EDGE)) groups.push([]);
  }
  const pieces = groups.filter((group) => group.length).map(cellOf);
  const allAligned = groups.at(-1)!.length === 0 && !mentionsPeriod(cell.text);
  const isParted = pieces.length > 1 && (allAligned || repeatsItself(pieces) || isOnly(pieces[0]!.text, 'note'));
  return isParted ? pieces : undefined;
}

function partedEqually({ words }: TableCell, count: number): TableCell[] {
  const length = words.length / count;
  return Number.isInteger(length)
    ? Array.from({ length: count }, (_, at) => cellOf(words.slice(at * length, (at + 1) * length)))
    : [];
}

function separate(cell: TableCell, columns: GridColumn[]): TableCell[] {
  if (isOnly(cell.text, 'group_or_parent') && findAllIn(cell.text, 'group_or_parent').length === 1) return [cell];
  const atEdges = partedAtRightEdges(cell, columns);
  if (atEdges) return atEdges.flatMap((piece) => separate(piece, columns));
  const covered = columns.filter((column) => overlap(column, cell) > 0);
  if (covered.length < 2) return [cell];
  // With no edge to go by, only pieces that are all alike are headers of their own.
  const areAlike = (pieces: TableCell[]) => new Set(pieces.map(periodKindOf)).size === 1 && repeatsItself(pieces);
  return [partedEqually(cell, covered.length), splitAtColumns(cell, covered)].find(areAlike) ?? [cell];
}

/** Takes a note's header off the start of a period, and a change's off its end, where they stand over another column. */
function withEndsParted(cell: TableCell, columns: GridColumn[]): TableCell[] {
  const { words } = cell;
  const change = words.findIndex(({ text }) => says(text, 'change_column'));
  const cut = isOnly(words[0]!.text, 'note') ? 1 : change;
  if (cut < 1 || cut === words.length) return [cell];
  const [first, rest] = [cellOf(words.slice(0, cut)), cellOf(words.slice(cut))];
  const isPeriod = periodKindOf(cut === change ? first : rest) !== 'text';
  const [before, after] = [first, rest].map((piece) => minBy(columns, (own) => Math.abs(centre(own) - centre(piece))));
  return isPeriod && before !== after ? [first, rest] : [cell];
}

/** A column of units has no numbers, so nothing else parts its header from the next. */
const withoutUnitHeader = (cell: TableCell): TableCell =>
  cell.words.length > 1 && isOnly(cell.words[0]!.text, 'unit_column') ? cellOf(cell.words.slice(1)) : cell;

/** The headers that a cell is made of. */
export const separateHeaders = (cell: TableCell, columns: GridColumn[]): TableCell[] =>
  withEndsParted(withoutUnitHeader(cell), columns).flatMap((piece) => separate(piece, columns));
