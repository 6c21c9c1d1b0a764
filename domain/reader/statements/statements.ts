// Finds the group's own income statement, balance sheet and cash flow among the tables that add up.
import { says } from '../../language/word-lists.js';
import type { DocumentLayout, PageLayout, Table } from '../../layout/types.js';
import { groupBy, sum, unique } from '../../lists.js';
import type { Unit } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import { KEY_FIGURES_WEIGHT, STATEMENT_WEIGHT } from '../types.js';
import { readTable, type TableReading } from '../tables/table-reading.js';
import { appendedPages } from './appended.js';
import { type Chain, chainsOf, headOf, TITLES } from './chains.js';
import { type Outline, outlinesOf, type StatementKind } from './outline.js';
import { type Roles, rolesOf } from './roles.js';
import { unitOfTable, unitsOf } from './scale.js';
import { type Row, Tree } from './tree.js';

/** A statement that its own sums prove. */
export interface Statement extends Outline {
  tree: Tree;
  roles: Roles;
  /** Its rows in the tree. */
  rows: number[];
  /** Its tables, read again as parts of it, each with the tree's first row in it and the tree's columns. */
  parts: { reading: TableReading; offset: number; columns: number[] }[];
  unit?: Unit;
}

type Found = Omit<Statement, 'unit'> & { owner: 'group' | 'untold' | 'parent' | 'other'; head: TableReading };

/** Where a table stands in a statement. */
export interface StatementPlace {
  statement: Statement;
  /** The tree's row for the table's first. */
  offset: number;
  /** The table's column for each of the tree's. */
  columns: number[];
}

export const places = new WeakMap<TableReading, StatementPlace>();

const TELLING_ROWS = ['assets_total', 'equity_and_liabilities', 'before_tax', 'tax', 'financing_activities', 'equity'];
const MAX_COLUMNS = 10;
const NEARBY_PAGES = 4;

function inReadingOrder(page: PageLayout): Table[] {
  const middle = (page.turn % 2 ? page.height : page.width) * 0.45;
  return page.tables.toSorted((a, b) => Number(a.box[0] > middle) - Number(b.box[0] > middle) || a.box[1] - b.box[1]);
}

const mayBeStatement = ({ readings }: Chain): boolean =>
  readings.some(
    (reading) =>
      Object.values(TITLES).some((title) => says(headOf(reading), title)) ||
      reading.table.rows.some(({ label }) => TELLING_ROWS.some((list) => says(label, list))),
  );

function ownerOf(parts: Found['parts'], head: TableReading): Found['owner'] {
  const { namedScope, scope } = head.profile;
  if (head.table.columns.some(({ header }) => says(header, 'group')))
    return scope && scope !== 'parent' ? 'other' : 'group';
  if (namedScope) return namedScope === 'group' || namedScope === 'parent' ? namedScope : 'other';
  if (scope === 'associate' || head.profile.doubt) return 'other';
  return parts.some(({ reading }) => reading.profile.scope === 'parent') ? 'parent' : 'untold';
}

function foundIn(chain: Chain): Found[] {
  const tree = new Tree(chain.readings, chain.columns);
  const tables = chain.readings.map((reading, at) => ({
    reading,
    offset: tree.rows.findIndex((row) => row.reading === reading),
    columns: chain.columns[at]!,
  }));
  const outlines = outlinesOf(tree);
  return outlines.flatMap((outline, at) => {
    const tableOf = (row: number) => tables.findLastIndex(({ offset }) => offset <= row);
    const [next, previous] = [outlines[at + 1], outlines[at - 1]];
    // Two statements in one table are an overview.
    if (
      (next && tableOf(next.first) <= tableOf(outline.root)) ||
      (previous && tableOf(previous.root) >= tableOf(outline.first))
    )
      return [];
    const parts = tables.slice(tableOf(outline.first), tableOf(outline.root) + 1);
    const rows = parts.flatMap(({ reading, offset }) => reading.table.rows.map((_, index) => offset + index));
    // Its title and header may stand over a table that it begins under.
    const head = parts[0]!.reading.table.columns.some(({ header }) => header) ? parts[0]!.reading : chain.readings[0]!;
    return { ...outline, tree, roles: rolesOf(tree, outline), rows, parts, head, owner: ownerOf(parts, head) };
  });
}

/** The periods that a statement has for the group, by the tree's columns. */
function slotsOf({ head, kind }: Found): string[] {
  return head.columns.flatMap((column) =>
    column?.span && !column.words.length ? `${column.span.end} ${kind === 'balance' ? '' : column.span.months}` : [],
  );
}

const isTitled = ({ head, kind }: Found): boolean =>
  says([headOf(head), ...head.table.headings].join(' '), TITLES[kind]);

function isOverview(found: Found): boolean {
  const ends = unique(found.head.columns.flatMap((column) => column?.span?.end ?? []));
  return says(headOf(found.head), 'overview') || ends.length >= 5 || found.parts[0]!.columns.length > MAX_COLUMNS;
}

const rootsOf = ({ tree, root }: Found): string => tree.rows[root]!.cells.map((cell) => cell?.value).join();

/** The pages where a statement has other totals than an earlier one, for the same periods, and both seem to be the group's. */
function pagesOfRivals(all: Found[]): PageLayout[] {
  const own = all.filter((found) => ['group', 'untold'].includes(found.owner) && isTitled(found) && !isOverview(found));
  const contradicts = (later: Found, first: Found) =>
    first.kind === later.kind &&
    first.head.page.number < later.head.page.number &&
    slotsOf(first).some((slot) => slotsOf(later).includes(slot)) &&
    rootsOf(first) !== rootsOf(later);
  return own.filter((later) => own.some((first) => contradicts(later, first))).map(({ head }) => head.page);
}

/** How much a statement looks like the group's own. Those stand together, under their proper titles, outside the notes. */
function meritOf(found: Found, others: Found[]): number {
  const head = headOf(found.head);
  const neighbours = others.filter(
    (other) => other.owner === found.owner && Math.abs(other.head.page.number - found.head.page.number) <= NEARBY_PAGES,
  );
  return sum([
    isTitled(found) ? 4 : 0,
    found.result === undefined ? 0 : 3,
    found.owner === 'group' ? 2 : found.owner === 'parent' ? -1 : 0,
    says(head, 'note_title') || says(head, 'calculation') ? -3 : 0,
    unique(neighbours.map(({ kind }) => kind)).length / 2,
  ]);
}

/** The statements of one kind that are the group's own: one, or one for each set of periods. */
function primaryOf(all: Found[], others: Found[], context: ReportContext): Found[] {
  const current = all.filter(
    (found) =>
      !isOverview(found) &&
      (found.kind !== 'income' || found.result !== undefined || isTitled(found)) &&
      found.head.columns.some((column) => column?.span?.end === context.period.end),
  );
  const owners = context.hasGroup ? ['group', 'untold'] : ['group', 'untold', 'parent'];
  const own = current.filter(
    ({ owner, head }) =>
      owners.includes(owner) && (owner !== 'parent' || context.saysNoGroup || !head.profile.namedScope),
  );
  const merit = (found: Found) => meritOf(found, others);
  // Of equals the first is taken, unless a later one is much fuller.
  const [best, ...rest] = own.toSorted(
    (a, b) => merit(b) - merit(a) || Math.sign(Math.round((b.rows.length - a.rows.length) / 16)),
  );
  if (!best) return [];
  const peers = rest.filter((other) => merit(other) === merit(best));
  const overlaps = (other: Found) => slotsOf(other).some((slot) => slotsOf(best).includes(slot));
  const isSameScale = (other: Found) => other.head.profile.moneyUnit?.scale === best.head.profile.moneyUnit?.scale;
  // Two statements that nothing tells apart, and that disagree, may be the group's and the parent's.
  const hasRival = peers.some(
    (other) => slotsOf(other).join() === slotsOf(best).join() && isSameScale(other) && rootsOf(other) !== rootsOf(best),
  );
  if (hasRival && best.owner !== 'group') return [];
  const first = hasRival ? own.find((one) => merit(one) === merit(best) && (one === best || overlaps(one)))! : best;
  return [first, ...peers.filter((other) => other !== first && slotsOf(other).length && !overlaps(other)).slice(0, 1)];
}

/** Reads a statement's tables again, now that their kind, owner, header and unit are known. */
function asStatement(found: Found, unit: Unit | undefined, context: ReportContext): Statement {
  const { head, kind, assets = -1 } = found;
  const headers = head.table.columns.filter(
    (_, at) => head.columns[at]?.span && head.columns[at].unit.dimension !== 'percent',
  );
  const parts = found.parts.map(({ reading, offset, columns }) => {
    const table = {
      ...reading.table,
      corner: reading.table.corner || head.table.corner,
      title: reading === head ? head.table.title : `${reading.table.title}\n${head.table.title}`,
      columns: reading.table.columns.map((column, at) => ({
        ...column,
        header: column.header || (headers[columns.indexOf(at)]?.header ?? '#'),
      })),
    };
    const known = {
      kind,
      scope: undefined,
      doubt: undefined,
      sections: [],
      moneyUnit: unit,
      liabilitiesFrom: assets + 1 - offset,
    };
    const profile = {
      ...reading.profile,
      ...known,
      weight: kind === 'cash_flow' ? reading.profile.weight : STATEMENT_WEIGHT,
    };
    return { reading: readTable(table, reading.page, head.source, context, profile), offset, columns };
  });
  const statement = { ...found, parts, unit };
  for (const { reading, offset, columns } of parts) {
    reading.statement = statement;
    places.set(reading, { statement, offset, columns });
  }
  return statement;
}

/** Every table of a report, and its proved statements. A statement's tables take the place of their first readings. */
export function readTables(
  layout: DocumentLayout,
  context: ReportContext,
): { readings: TableReading[]; statements: Statement[] } {
  const readings = layout.pages.flatMap((page) =>
    inReadingOrder(page).map((table) =>
      readTable(table, page, `page ${page.number} table ${page.tables.indexOf(table)}`, context),
    ),
  );
  const all = chainsOf(readings).filter(mayBeStatement).flatMap(foundIn);
  context.appendedPages = appendedPages(layout.pages, pagesOfRivals(all), context);
  const found = all.filter(({ head }) => !context.appendedPages?.has(head.page.number));
  const primary = [...groupBy(found, ({ kind }) => kind)].flatMap(([kind, own]) =>
    primaryOf(
      own,
      found.filter((other) => other.kind !== kind),
      context,
    ),
  );
  const rowsOf = ({ tree, rows }: Found): Row[] => rows.map((row) => tree.rows[row]!);
  const unscaled = primary.map((one) => ({
    rows: rowsOf(one),
    result: one.tree.rows[one.result ?? -1],
    stated: [one.head, ...one.parts.map(({ reading }) => reading)].map(unitOfTable).find(Boolean),
  }));
  const units = unitsOf(unscaled, readings, layout, context);
  const statements = primary.map((one, at) => asStatement(one, units[at], context));

  const replaced = new Map(
    primary.flatMap((one, at) =>
      one.parts.map(({ reading }, part) => [reading, statements[at]!.parts[part]!.reading] as const),
    ),
  );
  const owners = new Map(found.flatMap(({ parts, owner }) => parts.map(({ reading }) => [reading, owner] as const)));
  const kinds = new Set<string>(statements.map(({ kind }): StatementKind => kind));
  return {
    statements,
    readings: readings.map((reading) => {
      const { table, page, source, profile } = reading;
      if (replaced.has(reading)) return replaced.get(reading)!;
      if (context.appendedPages?.has(page.number))
        return readTable(table, page, source, context, { ...profile, scope: 'associate' });
      // The parent's statement goes on being the parent's on its second page.
      if (owners.get(reading) === 'parent' && !profile.scope)
        return readTable(table, page, source, context, { ...profile, scope: 'parent' });
      return kinds.has(profile.kind) && profile.weight > KEY_FIGURES_WEIGHT
        ? { ...reading, profile: { ...profile, weight: KEY_FIGURES_WEIGHT } }
        : reading;
    }),
  };
}
