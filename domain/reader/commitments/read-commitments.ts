import type { Catalogue } from '../../catalogue.js';
import type { ReadCommitment } from '../../commitments/types.js';
import { union } from '../../layout/geometry.js';
import type { Box, DocumentLayout, PageLayout } from '../../layout/types.js';
import { groupBy, maxBy } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { leadInOf, type Paragraph, paragraphsOf } from '../prose/paragraphs.js';
import { gridsIn } from './grids.js';
import { commitmentsInParagraph } from './prose.js';
import { commitmentsInGrid, commitmentsInLabels } from './tables.js';
import { commitmentsInTiles } from './tiles.js';
import type { CommitmentContext } from './types.js';

const isInside = ([left, top, right, bottom]: Box, outer: Box): boolean =>
  left >= outer[0] - 1 && top >= outer[1] - 1 && right <= outer[2] + 1 && bottom <= outer[3] + 1;

/** What a page's tables and tiles promise, and where those tables stand. */
function laidOutOn(page: PageLayout, context: CommitmentContext): { found: ReadCommitment[]; taken: Box[] } {
  const snippets = page.snippets ?? [];
  const tables = gridsIn(snippets)
    .map((grid) => ({ grid, found: commitmentsInGrid(grid, page, context) }))
    .filter(({ found }) => found.length);
  const taken = tables.flatMap(({ grid }) =>
    grid.rows
      .filter(({ cells }) => cells.some(Boolean))
      .map(({ label, cells }) => union([label, ...cells].flatMap((cell) => (cell ? [cell.box] : [])))),
  );
  const isTaken = (box: Box) => taken.some((row) => isInside(box, row));
  const free = snippets.filter(({ box }) => !isTaken(box));
  return {
    found: [
      ...tables.flatMap(({ found }) => found),
      ...commitmentsInTiles(free, page, context),
      ...commitmentsInLabels(page, isTaken, context),
    ],
    taken,
  };
}

const detailsOf = (row: ReadCommitment): number =>
  [row.for_period_end, row.previous, row.status, row.qualifier].filter((detail) => detail !== null).length;

/** One row for a commitment that is printed several times: the one that says most. */
function withoutRepeats(rows: ReadCommitment[]): ReadCommitment[] {
  const keyOf = ({ kind, metric, measure, low, high, for_period_end }: ReadCommitment) =>
    [kind, metric, measure, low ?? high, high ?? low, kind === 'guidance' && for_period_end].join();
  return [...groupBy(rows, keyOf).values()].map((same) => maxBy(same, detailsOf)!);
}

/** A year has one forecast of a metric. Of two, the one that replaces the other holds, or else neither is sure. */
function isSuperseded(row: ReadCommitment, all: ReadCommitment[]): boolean {
  if (row.kind !== 'guidance' || !row.metric) return false;
  const rivals = all.filter(
    (other) =>
      other !== row &&
      other.kind === row.kind &&
      other.metric === row.metric &&
      other.for_period_end === row.for_period_end &&
      other.qualifier === row.qualifier,
  );
  return rivals.some(({ low, high }) => row.previous !== ((low ?? high!) + (high ?? low!)) / 2);
}

/** A property company's guidance, financial targets and covenants, in the order of its pages. */
export function readCommitments(
  layout: DocumentLayout,
  report: ReportContext,
  { metrics, derived, wide }: Catalogue,
): ReadCommitment[] {
  if (!report.isPropertyReport) return [];
  const context = { ...report, measures: new Map([...wide, ...derived, ...metrics].map((one) => [one.key, one])) };
  const laidOut = new Map(layout.pages.map((page) => [page, laidOutOn(page, context)]));
  const isInTable = ({ pieces }: Paragraph) =>
    pieces.every(({ block, page }) => laidOut.get(page)!.taken.some((row) => isInside(block.box, row)));
  const inProse = paragraphsOf(layout).flatMap((paragraph, at, all) =>
    isInTable(paragraph) ? [] : commitmentsInParagraph(paragraph, leadInOf(at, all), context),
  );
  const found = [...[...laidOut.values()].flatMap((page) => page.found), ...inProse]
    .filter(({ page }) => !report.appendedPages?.has(page))
    .sort((a, b) => a.page - b.page);
  const rows = withoutRepeats(found);
  return rows.filter((row) => !isSuperseded(row, rows));
}
