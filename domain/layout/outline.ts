import { groupBy } from '../lists.js';
import { isOnlyUnit } from '../units.js';
import { extentOf, overlap } from './geometry.js';
import type { Block, Box, DocumentLayout, PageLayout, Table } from './types.js';

/** Marks page headers, footers and navigation: small text that keeps its place from page to page. */
function markRunningText(pages: PageLayout[]): void {
  const small = pages.flatMap((page) =>
    page.blocks.filter((block) => block.size < page.bodySize * 1.25 && block.lines < 3),
  );
  const placeOf = ({ text, box }: Block) => `${text.replace(/^\d+|\d{1,3}$/g, '')} ${Math.round(box[1] / 4)}`;
  for (const repeats of groupBy(small, placeOf).values()) {
    if (repeats.length < Math.max(4, pages.length * 0.3)) continue;
    for (const block of repeats) Object.assign(block, { isRunning: true, isHeading: false });
  }
}

/** Whether a heading's section reaches a box. A large one also rules to its right, until another as large. */
function rules(heading: Block, box: Box, above: Block[], page: PageLayout): boolean {
  if (overlap(extentOf(heading.box), extentOf(box)) > 0) return true;
  if (heading.size < page.bodySize * 1.3 || heading.box[0] > box[2]) return false;
  const [width, height] = page.turn % 2 ? [page.height, page.width] : [page.width, page.height];
  const isSpread = width > 1000 && width > height;
  if (isSpread && heading.box[0] < width / 2 !== box[0] < width / 2) return false;
  return !above.some(
    (other) => other.size > heading.size * 0.95 && other.box[0] > heading.box[2] && other.box[0] < box[2],
  );
}

/** The outline above a box: the nearest heading, then each larger one. */
function headingsAbove(box: Box, headings: Block[], page: PageLayout): Block[] {
  const above = headings.filter((heading) => heading.box[3] <= box[1] + heading.size * 0.6 && heading.box !== box);
  const path: Block[] = [];
  for (const heading of above) {
    const last = path.at(-1);
    const isStacked = last && last.box[1] - heading.box[3] < last.size * 1.5 && heading.size >= last.size;
    const outranks = !last || heading.size > last.size * 1.04 || isStacked || isOnlyUnit(last.text);
    if (outranks && rules(heading, box, above, page)) path.push(heading);
  }
  return path;
}

/** The headings that stand directly on top of a table. */
function titleOf(table: Table, path: Block[], page: PageLayout): string {
  const title: string[] = [];
  let top = table.box[1];
  for (const heading of path) {
    if (top - heading.box[3] > Math.max(heading.size, page.bodySize) * (title.length ? 2.2 : 4)) break;
    title.unshift(heading.text);
    top = heading.box[1];
  }
  return title.join('\n');
}

const hasHeader = (table: Table): boolean => table.columns.some((column) => column.header !== '');

/** A table without headers goes on from the one above it, or from the last one of the page before. */
function continueTable(table: Table, earlier: Table[]): void {
  const columnOver = (other: Table, index: number) =>
    other.columns.find((column) => overlap(column, table.columns[index]!) > 0);
  const previous = earlier.findLast((other) => overlap(extentOf(other.box), extentOf(table.box)) > 0);
  if (!previous || !hasHeader(previous) || Math.abs(previous.box[0] - table.box[0]) > 20) return;
  const over = table.columns.map((_, index) => columnOver(previous, index));
  const matched = new Set(over.filter(Boolean)).size;
  if (matched < table.columns.length - 1 || matched < Math.max(previous.columns.length - 1, 2)) return;
  table.columns.forEach((column, index) => (column.header = over[index]?.header ?? ''));
  table.corner = previous.corner;
  table.headings = [...table.headings, ...previous.headings];
  table.title = [previous.title, table.title].filter(Boolean).join('\n');
  table.isContinuation = true;
}

/** Puts pages together: running text, the headings over each table and block, and tables that go on. */
export function layoutOfDocument(pages: PageLayout[]): DocumentLayout {
  markRunningText(pages);
  pages.forEach((page, index) => {
    const headings = page.blocks.filter((block) => block.isHeading).sort((a, b) => b.box[3] - a.box[3]);
    for (const block of page.blocks) block.headings = headingsAbove(block.box, headings, page).map(({ text }) => text);
    page.tables.forEach((table, position) => {
      const path = headingsAbove(table.box, headings, page);
      table.headings = path.map(({ text }) => text);
      table.title = titleOf(table, path, page);
      if (hasHeader(table)) return;
      const opensPage = position === 0 && table.box[1] < page.height * 0.2;
      continueTable(table, opensPage ? (pages[index - 1]?.tables ?? []) : page.tables.slice(0, position));
    });
  });
  return { pages };
}
