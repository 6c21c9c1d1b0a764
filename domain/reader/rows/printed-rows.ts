// Every row of every table that has periods, whatever it is called.
import { scaled } from '../../language/numbers.js';
import { readPeriodPhrase } from '../../language/period-phrases.js';
import { isOnlyUnit } from '../../language/units.js';
import { says } from '../../language/word-lists.js';
import { extentOf, overlap, toShown } from '../../layout/geometry.js';
import { nearestTitle, titlesNearestFirst } from '../../layout/tables/titles.js';
import type { Table } from '../../layout/types.js';
import { groupBy, unique } from '../../lists.js';
import { type Basis, basesOf, endDate } from '../../periods.js';
import type { PrintedRow, RowCell, RowScope } from '../../series/types.js';
import type { Judged } from '../judge/judge.js';
import { scopeOfHeading } from '../labels/scope.js';
import { printedLabel } from '../statements/evidence.js';
import { places } from '../statements/statements.js';
import { asCapacity } from '../tables/capacity.js';
import type { TableReading } from '../tables/table-reading.js';
import { transposed } from '../tables/transposed.js';
import { type ColumnSet, columnSetsOf, type DatedColumn } from './column-sets.js';
import { measureOf } from './row-unit.js';

const MAX_TITLE_LETTERS = 120;

/** The doubts that a name put on a series can lift. */
const DOUBTS_OF_LABEL = ['label_has_unknown_word', 'label_has_unknown_words', 'label_ambiguous'];

type CandidatesAt = (page: number, box: number[]) => Judged[];

function titleOf({ table }: TableReading): string {
  const isName = (text: string) =>
    /\p{L}/u.test(readPeriodPhrase(text).rest) && !isOnlyUnit(text) && text.length <= MAX_TITLE_LETTERS;
  const lines = titlesNearestFirst(table).filter(isName).slice(0, 2).reverse();
  const own = lines.length ? lines : [table.corner, ...table.headings].filter(isName).slice(0, 1);
  return own.join(' › ');
}

/** A sub-heading may give its rows to the parent company or to a forecast, or back to the group. */
function scopeOfRow(heading: string, set: ColumnSet, { statement, context }: TableReading): RowScope {
  const own = statement ? undefined : heading.split('\n').map(scopeOfHeading).findLast(Boolean);
  if (own === 'parent' && !context.saysNoGroup) return 'parent';
  return own === 'forecast' || own === 'segment' || own === 'associate' ? 'other' : set.scope;
}

/** In a statement a sub-heading ends with the first total under it, and a total that has a name stands by itself. */
function sectionOf(index: number, reading: TableReading): string {
  const { rows } = reading.table;
  const [section, place] = [rows[index]!.heading.split('\n').at(-1)!, places.get(reading)];
  if (!place || !rows[index]!.label) return section;
  const first = rows.findLastIndex((row, at) => at <= index && row.firstUnderHeading);
  const isEnded = rows.some((_, at) => at > first && at <= index && place.statement.tree.sumOf(place.offset + at));
  return isEnded ? '' : section;
}

/** A ladder's rows are other ones in each report. It is kept as a breakdown. */
function isLadder({ table, page, columns }: TableReading): boolean {
  const isOfOneDay = unique(columns.flatMap((column) => column?.span?.end ?? [])).length <= 1;
  const isSameTable = ({ box }: Table) =>
    overlap(extentOf(box), extentOf(table.box)) > 0 && box[1] < table.box[3] && box[3] > table.box[1];
  return isOfOneDay && (page.ladders ?? []).some(isSameTable);
}

function basesOfCell(column: DatedColumn, isBalance: boolean, isRolling: boolean, reading: TableReading): Basis[] {
  const { kind } = reading.profile;
  const { end, months, rolling } = column.span;
  // The changes in equity often follow the balance sheet, under its heading.
  const isOfBalances =
    kind === 'balance' && (reading.statement ?? !says(nearestTitle(reading.table), 'changes_in_equity'));
  if (isBalance || isOfBalances || kind === 'capacity') return ['instant'];
  if (rolling ?? isRolling) return ['r12'];
  if (column.isDay && kind !== 'income' && kind !== 'cash_flow') return ['instant'];
  return months && !column.isLengthUnsure ? basesOf(end, months, reading.context.period) : [];
}

function isProved(index: number, at: number, reading: TableReading): boolean {
  const place = places.get(reading);
  if (!place) return false;
  const [{ tree }, row, column] = [place.statement, place.offset + index, place.columns.indexOf(at)];
  return column >= 0 && tree.sumsWith(row).some(({ holds }) => holds[column]) && !tree.isSuspect(row, column);
}

function rowOf(index: number, set: ColumnSet, reading: TableReading, candidatesAt: CandidatesAt) {
  const { table, page, context } = reading;
  const { heading, printedAs } = table.rows[index]!;
  const label = printedAs ?? printedLabel(index, reading);
  const numbers = reading.numbersOf(index);
  const filled = set.columns.flatMap((column) => {
    const cell = numbers[column.at];
    return cell && !cell.doubt ? { column, cell, box: toShown(cell.box, page) } : [];
  });
  if (filled.length === 0 || !/\p{L}/u.test(label + heading)) return [];

  const candidates = filled.flatMap(({ box }) => candidatesAt(page.number, box));
  const metric = candidates.find(({ standing }) => standing === 'firm')?.metric;
  const numbersRead = filled.map(({ cell }) => cell);
  const { scale, ...measure } = measureOf(index, numbersRead, set.unit, reading, metric);
  const isRolling = Boolean(context.lexicon.read(label).period.rolling);
  const cells = filled.flatMap(({ column, cell, box }) =>
    basesOfCell(column, metric?.kind === 'balance', isRolling, reading).map((basis): RowCell => ({
      period_end: endDate(column.span.end),
      basis,
      months: basis === 'instant' ? null : basis === 'r12' ? 12 : column.span.months!,
      value: scaled(cell.number.value, scale),
      step: scaled(cell.number.step, scale),
      printed: cell.text,
      box,
      is_proved: isProved(index, column.at, reading) || undefined,
    })),
  );
  if (cells.length === 0) return [];
  const statement = places.get(reading)?.statement.kind ?? null;
  // A cash flow statement also prints the cash that the period opens and closes with.
  const isFlow = statement === 'income' || (statement === 'cash_flow' && !says(label, 'cash_held'));
  const refused = candidates.filter(({ accepted, reason }) => !accepted && !DOUBTS_OF_LABEL.includes(reason.code));
  return {
    ...{ page: page.number, statement, section: sectionOf(index, reading), part: set.part, label, ...measure },
    scope: scopeOfRow(heading, set, reading),
    is_additive: isFlow && measure.unit === 'money',
    refused: unique(refused.map((own) => own.metric.key)),
    // A row has one value for a period: a first quarter's two columns, or a balance under both quarter and year, say the same.
    cells: [...groupBy(cells, ({ period_end, basis }) => period_end + basis).values()].flatMap((twins) =>
      twins.every(({ value }) => value === twins[0]!.value) ? twins[0]! : [],
    ),
  };
}

export function printedRowsOf(readings: TableReading[], candidates: Judged[]): PrintedRow[] {
  const byPlace = groupBy(candidates, ({ page, box }) => `${page} ${box.join()}`);
  const candidatesAt: CandidatesAt = (page, box) => byPlace.get(`${page} ${box.join()}`) ?? [];
  const tables = readings.flatMap((printed) => {
    const turned = printed.columns.some((column) => column?.span) ? undefined : transposed(printed);
    if (!turned && isLadder(printed)) return [];
    const capacity = asCapacity(printed);
    const reading = capacity ?? turned ?? printed;
    const table_title = titleOf(reading);
    return columnSetsOf(reading).map((set) =>
      reading.table.rows
        .flatMap((_, index) => rowOf(index, capacity ? { ...set, scope: 'other' } : set, reading, candidatesAt))
        .map((row) => ({ ...row, table_title })),
    );
  });
  return tables
    .flatMap((rows, table_number) => rows.map((row) => ({ ...row, table_number })))
    .filter(({ cells }) => cells.length > 0)
    .map((row, at) => ({ ...row, position: at + 1 }));
}
