// A model only copies a table. Its numbers are found on the page, and it is then read like any other, by its sums.
import type { BreakdownKind } from '../../figures/query.js';
import { type Reason, reason } from '../../language/reasons.js';
import { cellValue } from '../../layout/cells.js';
import { overlap, extentOf, union } from '../../layout/geometry.js';
import { pageText } from '../../layout/page-text.js';
import type { Box, PageLayout, Printed, Table } from '../../layout/types.js';
import { maxBy } from '../../lists.js';
import { escapeRegExp, matchesIn, singleSpaced, wordsOf } from '../../text.js';
import { groupFiguresOf } from '../breakdowns/group-figures.js';
import { usualTitleOf } from '../breakdowns/mentions.js';
import { breakdownsOf } from '../breakdowns/read-breakdowns.js';
import type { BreakdownCell } from '../breakdowns/types.js';
import { boxOfFigure } from '../prose/quantities.js';
import type { Reading } from '../read-report.js';
import { readTable } from '../tables/table-reading.js';

/** A table as a model says that it is printed. */
export interface TableClaim {
  page: number;
  title: string;
  corner: string;
  columns: string[];
  rows: { label: string; cells: string[] }[];
}

const acrossOverlap = (a: Box, b: Box): number => overlap(extentOf(a), extentOf(b));
const isLevel = (a: Box, b: Box): boolean => a[1] < b[3] && b[1] < a[3];
const comesAfter = (a: Box, b: Box): boolean => (isLevel(a, b) ? a[0] > b[0] : a[1] > b[1]);

/** Every place where a page prints a number. */
function placesOf(text: string, { tables, ladders = [], blocks }: PageLayout): Box[] {
  const number = cellValue(text)!.number;
  const cells = [...tables, ...ladders].flatMap(({ rows }) => rows.flatMap((row) => row.cells));
  const whole = new RegExp(String.raw`(?<![\d.,])${escapeRegExp(number)}(?![.,]?\d)`, 'g');
  return [
    ...cells.flatMap((cell) => (cell && cellValue(cell.text)?.number === number ? [cell.box] : [])),
    ...blocks.flatMap((block) =>
      matchesIn(block.text, whole).map(({ index }) => boxOfFigure(block, index, number.length)),
    ),
  ];
}

/** The claimed cells, each at its own place on the page. A column's numbers must be printed in the claimed order. */
function locate({ rows, columns, page: number }: TableClaim, page: PageLayout): (Printed | null)[][] | Reason {
  const located: (Printed | null)[][] = [];
  const lastIn: (Box | undefined)[] = [];
  for (const row of rows) {
    const cells: (Printed | null)[] = [];
    for (const column of columns.keys()) {
      const text = singleSpaced(row.cells[column] ?? '').trim();
      if (!cellValue(text)) {
        cells.push(null);
        continue;
      }
      const [above, beside] = [lastIn[column], cells.findLast(Boolean)?.box];
      const open = placesOf(text, page).filter(
        (box) => (!above || comesAfter(box, above)) && box.join() !== beside?.join(),
      );
      const fit = (box: Box) =>
        Number(Boolean(above && acrossOverlap(box, above) > 0)) + Number(Boolean(beside && isLevel(box, beside)));
      const box = maxBy(
        open.toSorted((a, b) => a[1] - b[1] || a[0] - b[0]),
        fit,
      );
      if (!box) return reason('table_number_not_printed', { printed: text, page: number });
      lastIn[column] = box;
      cells.push({ text, box });
    }
    located.push(cells);
  }
  return located;
}

/** A word of the claim that the page does not have. The model may not rename a table into one of ours. */
function inventedWord({ title, corner, columns, rows }: TableClaim, page: PageLayout): string | undefined {
  const printed = wordsOf(pageText(page)).join('');
  const words = wordsOf([title, corner, ...columns, ...rows.map(({ label }) => label)].join(' '));
  return words.find((word) => /\p{L}{3}/u.test(word) && !printed.includes(word));
}

/** The cells of a claimed table, if it is printed, adds up and is of the kind that was asked for. */
export function verifyTable(
  kind: BreakdownKind,
  claim: TableClaim,
  page: PageLayout,
  reading: Reading,
): BreakdownCell[] | Reason {
  const { candidates, lines, context } = reading;
  const word = inventedWord(claim, page);
  if (word) return reason('table_word_not_printed', { word, page: claim.page });
  const located = locate(claim, page);
  if ('code' in located) return located;
  const boxes = located.flat().flatMap((cell) => (cell ? [cell.box] : []));
  if (boxes.length === 0) return reason('table_not_proved');
  const table: Table = {
    box: union(boxes),
    corner: claim.corner,
    title: claim.title,
    headings: [],
    columns: claim.columns.map((header, at) => ({ header, left: at, right: at + 1 })),
    rows: claim.rows.map(({ label }, at) => ({ label, heading: '', firstUnderHeading: false, cells: located[at]! })),
  };
  const group = groupFiguresOf(candidates, lines, context);
  const readAs = (title: string) => {
    const tables = [readTable({ ...table, title }, page, 'vision', context)];
    return breakdownsOf({ tables, ladders: tables }, group).filter(({ proof }) => proof === 'arithmetic');
  };
  // Where the title says nothing, the model's word gives the kind, and the total must be the group's own figure.
  const isTaken = ({ box }: BreakdownCell) =>
    reading.breakdowns.some(
      (own) => own.breakdown !== kind && own.page === page.number && own.box.join() === box.join(),
    );
  const asPrinted = readAs(claim.title);
  const read = asPrinted.length ? asPrinted : readAs(usualTitleOf(kind)).filter((own) => own.tied_to && !isTaken(own));
  const cells = read.filter(({ breakdown }) => breakdown === kind);
  return cells.length ? cells.map((cell) => ({ ...cell, tier: 'vision' })) : reason('table_not_proved');
}
