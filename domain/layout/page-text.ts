import type { PageLayout, Table } from './types.js';

const texts = new WeakMap<PageLayout, string>();

/** A table's title, unit and column headers on one line. */
export const tableHeadText = (table: Table): string =>
  [
    [table.title.replaceAll('\n', ', '), table.corner].filter(Boolean).join(', '),
    ...table.columns.map(({ header }) => header),
  ].join(' | ');

/** A table's rows, one a line, with sub-headings on lines of their own. */
export const tableRowTexts = (table: Table): string[] =>
  table.rows.flatMap((row) => [
    ...(row.firstUnderHeading ? [row.heading] : []),
    [row.label, ...row.cells.map((cell) => cell?.text ?? '')].join(' | '),
  ]);

/** All the text of a page: its blocks, then its tables. */
export function pageText(page: PageLayout): string {
  const tables = () => page.tables.flatMap((table) => [tableHeadText(table), ...tableRowTexts(table)]);
  if (!texts.has(page)) texts.set(page, [...page.blocks.map((block) => block.text), ...tables()].join('\n'));
  return texts.get(page)!;
}
