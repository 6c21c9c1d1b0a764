import type { Metric } from '../../catalogue.js';
import { toShown } from '../../layout/geometry.js';
import type { PageLayout, Table } from '../../layout/types.js';
import { once } from '../../lists.js';
import type { Unit } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import type { LabelMatch } from '../labels/labels.js';
import { outlineDoubt, sectionDoubt } from '../labels/sections.js';
import { type CellNumber, numbersOfRow } from './table-cells.js';
import { type ColumnMeaning, columnsOf } from './table-columns.js';
import { profileOf, type TableProfile } from './table-profile.js';
import { settleTotalColumns } from './total-columns.js';
import { type Doubt, doubt } from '../types.js';

/** A table with what holds for all its rows. */
export interface TableReading {
  table: Table;
  page: PageLayout;
  source: string;
  profile: TableProfile;
  columns: (ColumnMeaning | undefined)[];
  numbersOf: (row: number) => (CellNumber | undefined)[];
  context: ReportContext;
  /** Set when it is a part of a proved statement. */
  statement?: { unit?: Unit };
  /** Outside a statement, the rows whose role its sums show. */
  roles?: Map<number, string>;
}

/** Reads a table's head. `source` names the table among the report's other places. */
export function readTable(
  table: Table,
  page: PageLayout,
  source: string,
  context: ReportContext,
  profile = profileOf(table, page, context),
): TableReading {
  const numbers = table.rows.map((row) => once(() => numbersOfRow(row, table, profile.decimalMark)));
  const columns = columnsOf(table, profile, context);
  const headers = table.columns.map(({ header }) => header);
  const isOfGroup = !profile.scope || profile.scope === 'segment';
  if (isOfGroup)
    settleTotalColumns(
      columns,
      headers,
      once(() => numbers.map((row) => row())),
    );
  return { table, page, source, profile, columns, numbersOf: (row) => numbers[row]!(), context };
}

/** The doubts that the headings over a table cast on a metric in it. */
export const sectionDoubts = (metric: Metric, { profile, table }: TableReading): (Doubt | undefined)[] =>
  profile.sections.length
    ? [...profile.sections.map((heading) => sectionDoubt(heading, metric, 'table')), outlineDoubt(table.headings)]
    : [];

/** Where a cell is printed. */
export function whereCellIs(cell: CellNumber, { page, source, table }: TableReading, row: string) {
  const isOcr = page.textSource === 'ocr';
  return {
    page: page.number,
    box: toShown(cell.box, page),
    printed: cell.text,
    form: 'table' as const,
    isOcr,
    source,
    row,
    section: table.headings.at(-1),
  };
}

const isBareScale = (unit?: Unit): boolean => Boolean(unit?.scale && !unit.dimension);

/** An amount's unit: from its cell or label, else its sub-heading, column, table, page and at last the report. */
export function amountUnit(
  match: LabelMatch,
  stated: Unit[],
  { profile, context, statement }: TableReading,
): { unit: Unit; doubt?: Doubt } {
  const [own = {}] = stated;
  if (match.metric.unit === 'shares' || match.metric.unit === 'sqm') {
    const given = stated.find((unit) => unit.scale && unit.dimension !== 'money');
    return { unit: own.dimension || own.scale ? own : { ...given, ...own } };
  }
  const all = [...stated, profile.moneyUnit].filter((unit) => unit?.dimension === 'money' || isBareScale(unit));
  const currency = all.find((unit) => unit?.currency)?.currency;
  if (match.metric.unit !== 'money') return { unit: { ...own, currency } };
  if (all[0]) return { unit: { ...all[0], currency } };
  if (context.usualUnit && !statement)
    return { unit: context.usualUnit, doubt: doubt('contextual', 'table_without_unit') };
  return { unit: { scale: 1e6 }, doubt: doubt('unconfirmed', 'table_without_unit') };
}
