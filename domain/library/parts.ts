import { tableHeadText, tableRowTexts } from '../layout/page-text.js';
import type { Block, DocumentLayout, PageLayout } from '../layout/types.js';
import { groupBy } from '../lists.js';

/** A stretch of a document: prose under a heading, or a table. */
export interface Part {
  /** The page or slide. */
  page?: number;
  /** The sheet, slide, chapter or attachment. */
  section?: string;
  heading?: string;
  /** Paragraphs separated by blank lines, or a table's rows, one a line. */
  text: string;
  /** A table's title, unit and column headers, which go with every chunk of its rows. */
  tableHead?: string;
  /** Says what could not be read here, and why. */
  unread?: string;
}

export const unreadPart = (unread: string): Part => ({ text: '', unread });

function partsOfPage(page: PageLayout): Part[] {
  const blocks = page.blocks.filter((block) => !block.isRunning && /\p{L}/u.test(block.text));
  const headingOf = (block: Block) =>
    [...(block.isHeading ? [block.text] : []), ...block.headings].slice(0, 3).reverse().join(' › ');
  const sections = [...groupBy(blocks, headingOf)].map(([heading, own]) => ({
    heading,
    own,
  }));
  // Headings and captions with nothing under them would each be a chunk of a few words, so they are gathered in one.
  const isBare = ({ own }: { own: Block[] }) => own.every((block) => block.text.length < 60);
  const textOf = (own: Block[], gap: string) => own.map((block) => block.text).join(gap);
  return [
    ...sections
      .filter((section) => !isBare(section))
      .map(({ heading, own }) => ({ heading, text: textOf(own, '\n\n') })),
    {
      text: textOf(
        sections.filter(isBare).flatMap(({ own }) => own),
        '\n',
      ),
    },
    ...page.tables.map((table) => ({
      heading: table.headings.slice(0, 3).reverse().join(' › '),
      tableHead: tableHeadText(table),
      text: tableRowTexts(table).join('\n'),
    })),
  ].map((part) => ({ ...part, page: page.number }));
}

/** A PDF's layout as parts. */
export const partsOfLayout = ({ pages }: DocumentLayout): Part[] => pages.flatMap(partsOfPage);

/** Rows of cells as a table. Its head reaches down to the first row with several cells, so a title or unit above it is kept. */
export function tablePart(rows: string[][], place: Omit<Part, 'text'> = {}): Part {
  const filled = rows
    .map((cells) => cells.map((cell) => cell.replace(/\s+/g, ' ').trim()))
    .filter((cells) => cells.some(Boolean));
  const lines = filled.map((cells) => cells.slice(0, cells.findLastIndex(Boolean) + 1).join(' | '));
  const first = filled.slice(0, 4).findIndex((cells) => cells.filter(Boolean).length > 1);
  // A header that spans columns has another under it.
  const isSpanning =
    filled[first]?.some((cell, at, cells) => cell && cell === cells[at - 1]) && first + 2 < lines.length;
  const headRows = first + (isSpanning ? 2 : 1);
  const hasHead = headRows > 0 && headRows < lines.length;
  return {
    ...place,
    tableHead: hasHead ? lines.slice(0, headRows).join('\n') : undefined,
    text: lines.slice(hasHead ? headRows : 0).join('\n'),
  };
}

export interface SpanningCell {
  text: string;
  columns: number;
  rows: number;
}

const MAX_SPAN = 100;

/** Cells as a grid. One that spans columns or rows stands in each of them, unless it is a title across its whole row. */
export function gridOf(rows: SpanningCell[][]): string[][] {
  const grid = rows.map((): string[] => []);
  for (const [top, cells] of rows.entries()) {
    let left = 0;
    for (const { text, columns, rows: height } of cells) {
      while (grid[top]![left] !== undefined) left++;
      const width = cells.length === 1 && left === 0 ? 1 : Math.min(columns, MAX_SPAN);
      for (const row of grid.slice(top, top + Math.min(height, MAX_SPAN)))
        for (let at = left; at < left + width; at++) row[at] = text;
    }
  }
  return grid.map((row) => Array.from(row, (cell) => cell ?? ''));
}

/** Raised or lowered text, marked so that its digits cannot join the number or word before it. */
export function shifted(before: string, text: string, isRaised = true): string {
  if (!/^[-−+(]?\d/.test(text) || !/\S$/.test(before)) return text;
  if (isRaised && /(?<!\p{L})[kc]?m$/u.test(before) && /^[23]$/.test(text)) return text === '2' ? '²' : '³';
  return isRaised ? `^${text}` : /\d$/.test(before) ? `_${text}` : text;
}
