// A spreadsheet sets text to the left of a wide cell and numbers to the right, so a header stands nearest the column before its own.
import { namesPeriod, readPeriodPhrase } from '../period-phrases.js';
import { overlap } from './geometry.js';
import { type GridColumn, leftNeighbour } from './grids.js';
import type { Cell } from './types.js';

const isPeriod = ({ text }: Cell): boolean => namesPeriod(readPeriodPhrase(text));

function standsBefore(line: Cell[], columns: GridColumn[]): boolean {
  const periods = line.filter(isPeriod);
  if (periods.length < 2 || line.length !== columns.length) return false;
  const pitch = columns[1]!.right - columns[0]!.right;
  const starts = [columns[0]!.right - pitch * 1.5, ...columns.map(({ right }) => right)];
  return (
    line.some((cell, at) => periods.includes(cell) && overlap(cell, columns[at]!) <= 0) &&
    line.every((cell, at) => cell.left > starts[at]! - cell.size * 0.3 && cell.left < columns[at]!.right)
  );
}

/** The columns, reaching back to their headers, if a line has one header before each. `edge` is where the labels start. */
export function widenedToHeaders(
  columns: GridColumn[],
  headerLines: Cell[][],
  cells: Cell[],
  edge: number,
): GridColumn[] | undefined {
  const line = headerLines
    .map((own) => own.filter(({ left }) => left < columns.at(-1)!.right))
    .filter((own) => own.length > 0)
    .flatMap((own) => {
      const first = leftNeighbour(own[0]!, cells);
      return first && first.left > edge + first.size * 2 ? [own, [first, ...own]] : [own];
    })
    .findLast((own) => standsBefore(own, columns));
  return line && columns.map(({ left, right }, at) => ({ left: Math.min(left, line[at]!.left), right }));
}
