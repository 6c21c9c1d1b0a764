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
}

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
  const headRows = filled.slice(0, 4).findIndex((cells) => cells.filter(Boolean).length > 1) + 1;
  const hasHead = headRows > 0 && headRows < lines.length;
  return {
    ...place,
    tableHead: hasHead ? lines.slice(0, headRows).join('\n') : undefined,
    text: lines.slice(hasHead ? headRows : 0).join('\n'),
  };
}
