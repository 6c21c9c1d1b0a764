import { groupBy, once } from '../lists.js';
import { reportTypeIn } from '../report-types.js';
import { isOnlyUnit, splitUnit } from '../language/units.js';
import { isOnly } from '../language/word-lists.js';
import { followFlow, orderBlocks } from './flow/flow.js';
import { centre, extentOf, foldOf, overlap } from './geometry.js';
import type { Block, Box, DocumentLayout, PageLayout, Table } from './types.js';
import { HIGHER_HEADING_RATIO } from './tolerances.js';

const ALIGNED_POINTS = 6;
const EDGES = [centre, ({ right }: { right: number }) => right];

// Running heads.
const MAX_RUNNING_RATIO = 1.25;
const MAX_RUNNING_LINES = 2;
const SAME_HEIGHT_POINTS = 4;
const MIN_REPEATS = 4;
const MIN_REPEATS_SHARE = 0.3;

// Headings.
const LARGE_HEADING_RATIO = 1.3;
const AS_LARGE_RATIO = 0.95;
const MAX_HEADING_OVERHANG = 0.6;
const MAX_STACKED_GAP = 1.5;
const MAX_GAP_IN_TITLE = 2.2;
const MAX_GAP_UNDER_TITLE = 4;

// Tables that go on.
const TOP_SHARE_OF_PAGE = 0.2;
const SAME_EDGE_POINTS = 20;

/** Marks page headers, footers and navigation: small text that keeps its place from page to page. */
function markRunningText(pages: PageLayout[]): void {
  const small = pages.flatMap((page) =>
    page.blocks.filter((block) => block.size < page.bodySize * MAX_RUNNING_RATIO && block.lines <= MAX_RUNNING_LINES),
  );
  const textAndHeightOf = ({ text, box }: Block) =>
    `${text.replace(/^\d+|\d{1,3}$/g, '')} ${Math.round(box[1] / SAME_HEIGHT_POINTS)}`;
  for (const repeats of groupBy(small, textAndHeightOf).values()) {
    if (repeats.length < Math.max(MIN_REPEATS, pages.length * MIN_REPEATS_SHARE)) continue;
    for (const block of repeats) Object.assign(block, { isRunning: true, isHeading: false });
  }
}

/** Whether a heading's section reaches a box. A large one also rules to its right, until another as large. */
function rules(heading: Block, box: Box, above: Block[], page: PageLayout): boolean {
  if (overlap(extentOf(heading.box), extentOf(box)) > 0) return true;
  if (heading.size < page.bodySize * LARGE_HEADING_RATIO || heading.box[0] > box[2]) return false;
  const fold = foldOf(page);
  if (fold && heading.box[0] < fold !== box[0] < fold) return false;
  return !above.some(
    (other) => other.size > heading.size * AS_LARGE_RATIO && other.box[0] > heading.box[2] && other.box[0] < box[2],
  );
}

/** The outline above a box: the nearest heading, then each larger one. */
function headingsAbove(box: Box, headings: Block[], page: PageLayout): Block[] {
  const above = headings.filter(
    (heading) => heading.box[3] <= box[1] + heading.size * MAX_HEADING_OVERHANG && heading.box !== box,
  );
  const path: Block[] = [];
  for (const heading of above) {
    const last = path.at(-1);
    // A small "Business area" over a page's title says what that title names.
    const isStacked =
      last &&
      last.box[1] - heading.box[3] < last.size * MAX_STACKED_GAP &&
      (heading.size >= last.size || isOnly(heading.text, 'segment_heading'));
    const outranks = !last || heading.size > last.size * HIGHER_HEADING_RATIO || isStacked || isOnlyUnit(last.text);
    if (outranks && rules(heading, box, above, page)) path.push(heading);
  }
  return path;
}

/** The headings that stand directly on top of a table. */
function titleOf(table: Table, path: Block[], page: PageLayout): string {
  const title: string[] = [];
  let top = table.box[1];
  for (const heading of path) {
    if (
      top - heading.box[3] >
      Math.max(heading.size, page.bodySize) * (title.length ? MAX_GAP_IN_TITLE : MAX_GAP_UNDER_TITLE)
    )
      break;
    title.unshift(heading.text);
    top = heading.box[1];
  }
  return title.join('\n');
}

const hasHeader = (table: Table): boolean => table.columns.some((column) => column.header !== '');

/** A table without headers, or without a title, goes on from the one before it if their columns line up. */
function continueTable(table: Table, previous: Table | undefined): void {
  if (!previous || !hasHeader(previous)) return;
  // Facing pages have mirrored margins, so columns are also compared from the table's own left edge.
  const alignments = [0, table.box[0] - previous.box[0]].map((shift) =>
    table.columns.map((own) =>
      previous.columns.find((column) =>
        EDGES.some((edge) => Math.abs(edge(column) + shift - edge(own)) < ALIGNED_POINTS),
      ),
    ),
  );
  const needed = Math.max(table.columns.length - 1, previous.columns.length - 1, 2);
  const over = alignments.find(
    (found) => new Set(found.filter(Boolean)).size >= needed && found.at(-1) === previous.columns.at(-1),
  );
  if (!over || (hasHeader(table) && table.columns.some((column, index) => column.header !== over[index]?.header)))
    return;
  table.columns.forEach((column, index) => (column.header = over[index]?.header ?? ''));
  table.corner ||= previous.corner;
  table.headings = [...table.headings, ...previous.headings];
  table.title = [previous.title, table.title].filter(Boolean).join('\n');
}

/** The tables of a page in reading order, a list for each half of a spread. */
function leavesOf(page: PageLayout): Table[][] {
  const fold = foldOf(page);
  return fold
    ? [true, false].map((isLeft) => page.tables.filter((table) => table.box[0] < fold === isLeft))
    : [page.tables];
}

/** Puts pages together: running heads, reading order, the headings over each table and block, and tables that go on. */
export function layoutOfDocument(pages: PageLayout[]): DocumentLayout {
  markRunningText(pages);
  const headingsOf = (page: PageLayout) =>
    page.blocks.filter((block) => block.isHeading).sort((a, b) => b.box[3] - a.box[3]);
  const pageOf = new Map(pages.flatMap((page) => page.blocks.map((block) => [block, page] as const)));
  const onPage = new Map(pages.map((page) => [page, once(() => headingsOf(page))]));
  followFlow(pages.map(orderBlocks), (block) =>
    headingsAbove(block.box, onPage.get(pageOf.get(block)!)!(), pageOf.get(block)!),
  );
  let leafBefore: Table[] = [];
  for (const page of pages) {
    const headings = headingsOf(page);
    for (const leaf of leavesOf(page)) {
      leaf.forEach((table, position) => {
        const path = headingsAbove(table.box, headings, page);
        table.headings = path.map(({ text }) => text);
        table.title = titleOf(table, path, page);
        const isUntitled =
          path.every(({ text }) => reportTypeIn(text)) && !/\p{L}{7}/u.test(splitUnit(table.corner).rest);
        const opensLeaf = position === 0 && table.box[1] < page.height * TOP_SHARE_OF_PAGE && isUntitled;
        const above = leaf
          .slice(0, position)
          .findLast((other) => Math.abs(other.box[0] - table.box[0]) < SAME_EDGE_POINTS);
        if (opensLeaf || !hasHeader(table)) continueTable(table, opensLeaf ? leafBefore.at(-1) : above);
      });
      leafBefore = leaf;
    }
  }
  return { pages };
}
