// Puts a document's blocks in reading order, and carries headings and paragraphs on across columns and pages.
import { foldOf } from '../geometry.js';
import { inReadingOrder } from './reading-order.js';
import type { Block, PageLayout } from '../types.js';
import { FOLD_SLACK_POINTS, HIGHER_HEADING_RATIO } from '../tolerances.js';

/** Of a page's height: where its running heads and its number stand. */
export const MARGIN_SHARE = 0.065;
const OPENS_ITEM = /^[•·▪■●◦►▶›»→]/;
const MAX_MARGIN_TEXT_RATIO = 0.98;
const SAME_SIZE = 0.06;

// A block that starts this far above the end of the last one opens a column.
const MIN_CLIMB_POINTS = 2;
const SIDEBAR_WIDTH_RATIO = 1.8;
const MAX_FOOTNOTE_RATIO = 0.97;

const heightOf = (page: PageLayout): number => (page.turn % 2 ? page.width : page.height);

function isInMargin({ box, lines, size, isRunning }: Block, page: PageLayout): boolean {
  const isAtEdge = box[3] < heightOf(page) * MARGIN_SHARE || box[1] > heightOf(page) * (1 - MARGIN_SHARE);
  return Boolean(isRunning) || (isAtEdge && lines === 1 && size < page.bodySize * MAX_MARGIN_TEXT_RATIO);
}

/** Sorts a page's blocks into reading order, with running heads last. Returns those that are read. */
export function orderBlocks(page: PageLayout): Block[] {
  const read = page.blocks.filter((block) => !isInMargin(block, page));
  const items = [...read, ...page.tables];
  const fold = foldOf(page);
  const isFolded =
    fold !== undefined &&
    !items.some(({ box }) => box[0] < fold - FOLD_SLACK_POINTS && box[2] > fold + FOLD_SLACK_POINTS);
  const leaves = isFolded
    ? [true, false].map((isLeft) => items.filter(({ box }) => box[0] < fold === isLeft))
    : [items];
  const ordered = leaves.flatMap((leaf) => inReadingOrder(leaf, page.bodySize)).filter((item) => 'text' in item);
  page.blocks = [...ordered, ...page.blocks.filter((block) => !read.includes(block))];
  return ordered;
}

const isSameType = (a: Block, b: Block): boolean => Math.abs(a.size - b.size) < a.size * SAME_SIZE;
const isText = ({ isHeading, text }: Block): boolean => !isHeading && /\p{L}{3}|\)/u.test(text);

/** A line or two that a break has cut from its paragraph can look like a heading. Its type gives it away. */
function demoteFragments(last: Block, next: Block): void {
  if (!isSameType(last, next) || last.font !== next.font) return;
  if (last.isHeading && /^[\p{Ll}\d(–-]|^\p{Lu}{3,4} ?[\d–-]/u.test(next.text)) last.isHeading = false;
  if (next.isHeading && !last.isHeading && /[\p{Ll},]$/u.test(last.text) && last.lines > 1) next.isHeading = false;
}

/** The blocks of the document, cut wherever the reader goes up to a new column or on to a new page. */
function columnsOf(pages: Block[][]): Block[][] {
  return pages.flatMap((blocks) => {
    const columns: Block[][] = [];
    blocks.forEach((block, at) => {
      const last = blocks[at - 1];
      if (!last || (block.box[1] < last.box[3] - MIN_CLIMB_POINTS && block.box[0] > last.box[0])) columns.push([]);
      columns.at(-1)!.push(block);
    });
    return columns;
  });
}

/**
 * Gives each block its headings, nearest first. `above` gives those that stand above it on its page. A column of text also
 * has the headings that were still open at the end of the one before it.
 */
export function followFlow(pages: Block[][], above: (block: Block) => Block[]): void {
  const columns = columnsOf(pages);
  columns.forEach((column, at) => at > 0 && demoteFragments(columns[at - 1]!.at(-1)!, column[0]!));
  const paths = new Map<Block, Block[]>();
  let before: Block[] = [];
  for (const column of columns) {
    const first = column.find(isText);
    // Footnotes and captions end a column, but the text goes on from above them.
    const last = first && before.findLast((block) => isText(block) && isSameType(block, first));
    const widths = [last, first].map((block) => (block && block.lines > 1 ? block.box[2] - block.box[0] : undefined));
    const isSidebar =
      widths[0] && widths[1] && Math.abs(Math.log(widths[0] / widths[1])) > Math.log(SIDEBAR_WIDTH_RATIO);
    const closing = before.at(-1);
    const ender =
      closing?.isHeading && closing.size >= (first?.size ?? 0) && last && before.at(-2) === last ? closing : undefined;
    const open = !last || isSidebar ? [] : ender ? [ender, ...paths.get(ender)!] : paths.get(last)!;

    for (const block of column) {
      const onPage = above(block);
      const own = onPage.filter((heading) => column.includes(heading));
      const largest = Math.max(0, ...own.map(({ size }) => size), block.isHeading ? block.size : 0);
      // A title over this column that the last one did not have ends what was open there.
      const isNewTitle = onPage.some((heading) => !own.includes(heading) && !open.includes(heading));
      const carried = isNewTitle ? [] : open.filter(({ size }) => size > largest * HIGHER_HEADING_RATIO);
      const path = [...new Set([...own, ...carried, ...onPage])];
      paths.set(block, path);
      block.headings = path.map(({ text }) => text);
    }
    if (
      last &&
      !isSidebar &&
      !ender &&
      first === column[0] &&
      before.slice(before.indexOf(last) + 1).every(({ size }) => size < last.size * MAX_FOOTNOTE_RATIO)
    )
      first.continues = !OPENS_ITEM.test(first.text);
    if (first ?? column.some(({ isHeading }) => isHeading)) before = column;
  }
}
