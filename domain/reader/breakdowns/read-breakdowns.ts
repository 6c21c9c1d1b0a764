// A breakdown is a table whose members add up to a total. docs/breakdowns.md describes how each kind is told.
import { says } from '../../language/word-lists.js';
import { extentOf, overlap } from '../../layout/geometry.js';
import type { DocumentLayout, Ladder, PageLayout } from '../../layout/types.js';
import { maxBy, unique } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { readTable, type TableReading } from '../tables/table-reading.js';
import { debtLaddersIn } from './debt-ladders.js';
import type { GroupFigures } from './group-figures.js';
import { ladderOfColumns, ladderOfRows } from './ladders.js';
import { leaseLaddersIn } from './lease-ladders.js';
import { segmentsAcross } from './segment-pages.js';
import { segmentsIn } from './segments.js';
import { cellsOfSplit, splitsOf } from './splits.js';
import { tenantLegendsOn } from './tenant-legends.js';
import { tenantsIn } from './tenants.js';
import type { BreakdownCell, Division } from './types.js';

/** A ladder stands under the headings of the ordinary table that has its numbers. */
function readLadder(ladder: Ladder, page: PageLayout, context: ReportContext): TableReading {
  const twin = page.tables.find(
    ({ box }) => overlap(extentOf(box), extentOf(ladder.box)) > 0 && box[1] < ladder.box[3] && box[3] > ladder.box[1],
  );
  return readTable({ ...ladder, headings: twin?.headings ?? [] }, page, 'ladder', context);
}

/** Where the page says that the comparatives are not recast, last year's segments are not this year's. */
function comparable(split: Division[]): Division[] {
  const isRedrawn = unique(split.map(({ sheet }) => sheet.page)).some(({ blocks }) =>
    blocks.some(({ text }) => says(text, 'comparatives_not_recast')),
  );
  const latest = Math.max(...split.map(({ end }) => end));
  return isRedrawn ? split.filter(({ end }) => end === latest) : split;
}

/** One metric alone may be divided by anything, such as kinds of income. Segments have several, or are called so. */
const segmentSplits = (tables: TableReading[], group: GroupFigures): Division[][] =>
  splitsOf([...tables.flatMap((table) => segmentsIn(table, group)), ...segmentsAcross(tables, group)]).filter(
    (split) => split.some(({ standsAlone }) => standsAlone) || unique(split.map(({ metric }) => metric)).length > 1,
  );

/** The fullest list of tenants. Several that differ, with no total to tell the group's, are those of its parts. */
function groupsTenants(lists: Division[][]): Division[] {
  const found = lists.filter((list) => list.length > 0);
  const leaders = unique(found.map(([first]) => first!.members[0]!.name));
  const sizeOf = (list: Division[]) => list.filter(({ isSummed }) => isSummed).length * 100 + list[0]!.members.length;
  if (leaders.length <= 1) return maxBy(found, sizeOf) ?? [];
  const dates = unique(found.map(([first]) => first!.end));
  return dates.length === found.length ? found.flat() : [];
}

/** The breakdowns in some tables, in some with buckets as rows, and in some lists of tenants. */
export function breakdownsOf(
  { tables, ladders, legends = [] }: { tables: TableReading[]; ladders: TableReading[]; legends?: Division[] },
  group: GroupFigures,
): BreakdownCell[] {
  const sheets = [...ladders.flatMap(ladderOfRows), ...tables.flatMap(ladderOfColumns)];
  const loans = debtLaddersIn(sheets, group);
  const tenants = groupsTenants(tables.map((table) => tenantsIn(table, group)));
  const lists = [
    loans.filter(({ breakdown }) => breakdown === 'debt_maturity'),
    loans.filter(({ breakdown }) => breakdown === 'interest_maturity'),
    leaseLaddersIn(sheets, group),
    tenants.length ? tenants : groupsTenants(legends.map((legend) => [legend])),
  ];
  return [
    ...segmentSplits(tables, group).flatMap((split, at) => cellsOfSplit(comparable(split), at + 1)),
    ...lists.flatMap((divisions) => cellsOfSplit(divisions, 1)),
  ];
}

/** The breakdowns of a property company's report, comparatives included. */
export function readBreakdowns(
  { pages }: DocumentLayout,
  tables: TableReading[],
  group: GroupFigures,
  context: ReportContext,
): BreakdownCell[] {
  const ladders = pages.flatMap((page) => (page.ladders ?? []).map((ladder) => readLadder(ladder, page, context)));
  const legends = pages.flatMap((page) => tenantLegendsOn(page, context));
  return breakdownsOf({ tables, ladders, legends }, group);
}
