import { maxBy, minBy } from '../../lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { fold, joinLines } from '../../text.js';
import { isOnlyUnit } from '../../language/units.js';
import { cellOf } from '../cells.js';
import { byLeft, overlap } from '../geometry.js';
import type { GridColumn } from '../tables/grids.js';
import { separateHeaders } from './merged-headers.js';
import { ALIGNMENTS, type Spanning, spannings } from './spanning.js';
import type { TableCell } from '../types.js';

const MAX_GAP_TO_COLUMN = 0.3;
const MAX_SPANNED_COLUMNS = 24;

/** A rule typed as dashes shows how far the header before it reaches. */
function withRulesJoined(line: TableCell[]): TableCell[] {
  const joined: TableCell[] = [];
  for (const cell of line) {
    const words = cell.words.filter((word) => !/^[-–—_]{3,}$/.test(word.text));
    if (words.length) joined.push({ ...cellOf(words), right: cell.right });
    else if (joined.length) joined.at(-1)!.right = cell.right;
  }
  return joined;
}

function columnUnder(cell: TableCell, columns: GridColumn[]): number {
  const misfit = (column: GridColumn) => Math.min(...ALIGNMENTS.map((edge) => Math.abs(edge(cell) - edge(column))));
  const touched = columns.filter((column) => overlap(column, cell) > -cell.size * MAX_GAP_TO_COLUMN);
  return touched.length ? columns.indexOf(minBy(touched, misfit)!) : -1;
}

function textsByColumn(line: TableCell[], columns: GridColumn[], spanning: Spanning): string[] {
  const texts = columns.map(() => '');
  line.forEach((cell, at) => {
    const under = columnUnder(cell, columns);
    const [first, last] = spanning[at] ?? [under, under];
    for (let column = Math.max(first, 0); column <= last; column++)
      texts[column] = joinLines(texts[column]!, cell.text);
  });
  return texts;
}

/** A column that may belong to either of two periods is headed by both, so that nothing in it is accepted. */
function agreedText([best = '', ...rivals]: string[]): string {
  const rival = rivals.find((text) => text !== best && mentionsPeriod(text) && mentionsPeriod(best));
  return rival ? `${best} or ${rival}` : best;
}

/** "Ekonomisk" over "uthyrningsgrad" is the first line of one column's header, and spans no other. */
function goesOnBelow(text: string, below: string): boolean {
  const [word = ''] = /^\p{Ll}{5,}/u.exec(below) ?? [];
  return word !== '' && ![text, word].some((own) => mentionsPeriod(own) || isOnlyUnit(own));
}

/** Each column's header, top to bottom, with spanning lines given to every column they cover. */
export function columnHeaders(headerLines: TableCell[][], numberColumns: GridColumn[]): string[] {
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
  columns.sort(byLeft);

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
    const hasPeriodsBelow = below.some(mentionsPeriod);
    const spreads = line.some(({ text }) => mentionsPeriod(text) || isOnlyUnit(text)) || hasPeriodsBelow;
    const isSpanning =
      line.length < columns.length && !repeats && spreads && columns.length <= MAX_SPANNED_COLUMNS && line !== fullest;
    const isWrapped = line.map((cell) => goesOnBelow(cell.text, parts[columnUnder(cell, columns)]?.[index + 1] ?? ''));
    const readings = (isSpanning ? spannings(line, columns, below) : [[]]).map((spanning) =>
      textsByColumn(
        line,
        columns,
        spanning.map((group, at) => (isWrapped[at] ? undefined : group)),
      ),
    );
    parts.forEach((own, column) => (own[index] = agreedText(readings.map((texts) => texts[column]!))));
  }
  return own.map((column) => textOf(columns.indexOf(column)));
}
