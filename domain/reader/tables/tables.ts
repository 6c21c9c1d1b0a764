import { derivativesInBridge } from './bridge.js';
import { asCapacity } from './capacity.js';
import { says } from '../../language/word-lists.js';
import { hasUnreadableNumber } from '../../layout/words/glyphs.js';
import { evidenceOf, metricByRole, printedLabel } from '../statements/evidence.js';
import { namesPeriod, readPeriodPhrase, resolveSpan, type Span } from '../../language/period-phrases.js';
import { monthsIntoYear } from '../../periods.js';
import type { Unit } from '../../language/units.js';
import type { Metric } from '../../catalogue.js';
import type { ReportContext } from '../context.js';
import { fitsUnit, isExact, matchLabel } from '../labels/labels.js';
import { candidatesOfLikeForLike } from './like-for-like.js';
import { doubtsOnRow, isAssetRow, partDoubt } from './row-doubts.js';
import { closingOfRollForward, spanOfRollForward } from './roll-forward.js';
import { candidatesOfOwners } from './owners.js';
import { statedUnitIn } from './stated-units.js';
import type { ColumnMeaning } from './table-columns.js';
import { tablesByMeasure } from './table-measures.js';
import { amountUnit, whereCellIs, readTable, type TableReading } from './table-reading.js';
import { mayNameMetric, meaningOfRow, type RowMeaning } from './table-rows.js';
import { candidatesOfTotals } from './table-totals.js';
import { transposed } from './transposed.js';
import { type Candidate, type Doubt, doubt, FIRM } from '../types.js';
import { candidatesOf } from '../judge/values.js';

const MAX_PER_SHARE = 5000;

/** A row in plain kronor, or one far too small for a total, is per share even if it does not say so. */
function perShareReading(index: number, reading: TableReading): boolean {
  const { table, numbersOf, context } = reading;
  const { unit } = context.lexicon.read(table.rows[index]!.label);
  const largest = (row: number) => Math.max(0, ...numbersOf(row).map((cell) => Math.abs(cell?.number.value ?? 0)));
  if (unit.scale || unit.perShare || largest(index) > MAX_PER_SHARE) return false;
  if (unit.dimension === 'money') return true;
  const isAlwaysPerShare = says(table.rows[index]!.label, 'always_per_share');
  if (unit.dimension || !(isAlwaysPerShare || says(table.rows[index]!.label, 'net_asset_value'))) return false;
  const sizes = table.rows.map((row, at) => (says(row.label, 'largest_rows') ? largest(at) : 0));
  return isAlwaysPerShare || largest(index) < Math.max(...sizes) * 0.04;
}

function spanOfCell(meaning: RowMeaning, column: ColumnMeaning, reading: TableReading): { span?: Span; doubt?: Doubt } {
  const { metric } = meaning.match;
  const { period } = reading.context;
  const own = meaning.label.period;
  // "Dividend (2025 proposed)" remarks on one of its columns.
  const isRemark = column.span && metric.traits.includes('for_the_year') && says(meaning.text, 'dividend_proposed');
  const labelled =
    !isRemark && (own.years.length || own.months.length || own.quarters) ? resolveSpan(own, period) : undefined;
  const differs =
    labelled &&
    column.span &&
    (labelled.end !== column.span.end || (metric.kind === 'flow' && labelled.months !== column.span.months));
  if (differs) return { span: column.span, doubt: doubt('excluded', 'row_of_other_period') };
  if (!column.span) {
    const head = [meaning.heading ?? '', reading.table.corner, reading.table.title]
      .map(readPeriodPhrase)
      .find(namesPeriod);
    const span = labelled ?? (head ? resolveSpan(head, period) : spanOfRollForward(reading));
    const isAlone =
      reading.columns.filter(
        (other) => other?.doubt.standing === 'firm' && other.unit.perShare === column.unit.perShare,
      ).length === 1;
    return { span, doubt: doubt(isAlone && (span ?? !head) ? 'contextual' : 'doubtful', 'column_without_period') };
  }
  // A multiple keeps its column's basis unless its own label says that it covers a rolling year.
  const isRolling = metric.kind === 'flow' && (metric.unit === 'multiple' ? own.rolling : meaning.isRolling);
  const span = isRolling ? { end: column.span.end, months: 12, rolling: true } : column.span;
  const isLengthOnly = metric.kind === 'flow' && own.length && !labelled && own.length !== span.months;
  const isToDateOnly = metric.kind === 'flow' && meaning.isToDate && span.months !== monthsIntoYear(span.end, period);
  if (isLengthOnly || isToDateOnly) return { span, doubt: doubt('doubtful', 'row_of_other_period') };
  return { span, doubt: metric.kind === 'flow' ? column.flowDoubt : undefined };
}

/** A row's meaning by its place in a proved statement, whatever it is called. */
function meaningByRole(index: number, reading: TableReading): RowMeaning | undefined {
  const metric = metricByRole(index, reading);
  if (!metric) return undefined;
  const text = printedLabel(index, reading);
  const label = reading.context.lexicon.read(text);
  // A row that names the metric, anywhere in the report, is plainer than bare income.
  const rank = says(text, 'bare_revenue') ? 1 : 0;
  const match = { ...FIRM, metric, rank, words: [] };
  return { match, unit: label.unit, label, text, doubt: FIRM, isRolling: false, isToDate: false };
}

/** A proved total with no label is what its sub-heading says. */
function meaningBySection(index: number, reading: TableReading): RowMeaning | undefined {
  const text = reading.table.rows[index]!.label ? '' : printedLabel(index, reading);
  const label = reading.context.lexicon.read(text);
  const match = matchLabel(reading.context.lexicon, label, {
    unit: {},
    inBalanceSheet: reading.profile.kind === 'balance',
  });
  return isExact(match) ? { match, unit: {}, label, text, doubt: FIRM, isRolling: false, isToDate: false } : undefined;
}

function candidatesOfRow(index: number, reading: TableReading): Candidate[] {
  const { table, profile, columns, context, page } = reading;
  const byRole = meaningByRole(index, reading);
  if (byRole) return candidatesOfCells(index, byRole, () => true, reading);
  const bySection = meaningBySection(index, reading);
  if (bySection) return candidatesOfCells(index, bySection, () => true, reading);
  const bridge = derivativesInBridge(index, reading);
  if (bridge) return candidatesOfCells(index, bridge.meaning, bridge.isProved, reading);
  if (!mayNameMetric(index, table, context)) return [];
  const numbers = reading.numbersOf(index);
  const cellUnit = numbers.find((cell, at) => cell && columns[at]?.span)?.unit ?? numbers.find(Boolean)?.unit ?? {};
  const read = (unit: Unit) => meaningOfRow(index, table, { page, profile, cellUnit: unit }, context);
  const perShare = perShareReading(index, reading) ? read({ ...cellUnit, perShare: true }) : undefined;
  const own = perShare?.match.metric.unit === 'money_per_share' ? perShare : read(cellUnit);
  // A table of net asset value often has a column of totals beside one per share.
  const isPerShare = (at: number) => Boolean(columns[at]?.unit.perShare);
  const inPerShareColumns = columns.some((_, at) => isPerShare(at)) ? read({ ...cellUnit, perShare: true }) : undefined;
  return [
    ...(own ? candidatesOfCells(index, own, (at) => !isPerShare(at), reading) : []),
    ...(inPerShareColumns?.match.metric.unit === 'money_per_share'
      ? candidatesOfCells(index, inPerShareColumns, isPerShare, reading)
      : []),
  ];
}

/** Under "Number of shares, thousands" an amount is not in thousands. */
function unitOfSubheading(heading: string, { unit: kind }: Metric, { lexicon }: ReportContext): Unit {
  const { unit } = lexicon.read(heading);
  if (kind === 'money' && !unit.dimension) return statedUnitIn(heading) ?? {};
  return unit.perShare ? {} : unit;
}

function candidatesOfCells(
  index: number,
  meaning: RowMeaning,
  isWanted: (column: number) => boolean,
  reading: TableReading,
): Candidate[] {
  const { table, profile, columns, context } = reading;
  const { match } = meaning;
  const { metric } = match;
  const isNegated = metric.negative_as_asset && isAssetRow(index, reading);
  const rowDoubts = doubtsOnRow(index, meaning, reading);
  const headingUnit = unitOfSubheading(table.rows[index]!.heading, match.metric, context);

  return reading.numbersOf(index).flatMap((cell, at) => {
    const column = isWanted(at) ? columns[at] : undefined;
    if (!cell || !column || !fitsUnit(metric, { perShare: meaning.unit.perShare, dimension: cell.unit.dimension }))
      return [];
    if (column.unit.dimension === 'percent' && metric.unit !== 'percent') return [];
    const stated = [{ ...meaning.unit, ...cell.unit }, headingUnit, column.unit];
    const { unit, doubt: unitDoubt } = amountUnit(match, stated, reading);
    const { span, doubt: spanDoubt } = spanOfCell(meaning, column, reading);
    const { sum, sign, isSuspect, doubt: sumDoubt } = evidenceOf(index, at, metric, reading);
    const isSubtracted = sign < 0 && metric.traits.includes('usually_a_cost');
    const number = isNegated || isSubtracted ? { ...cell.number, value: -cell.number.value } : cell.number;
    const { header } = table.columns[at]!;
    const doubts = [
      sumDoubt,
      column.doubt,
      hasUnreadableNumber(header) && doubt('unconfirmed', 'column_date_unreadable'),
      cell.doubt,
      unitDoubt,
      spanDoubt,
      ...rowDoubts,
      partDoubt(index, at, meaning, reading),
    ];
    const occurrence = Object.assign(whereCellIs(cell, reading, `${reading.source} row ${index} ${metric.key}`), {
      label: table.rows[index]!.printedAs ?? meaning.text,
      header,
      inStatement: Boolean(reading.statement),
      sum,
      isSuspect,
      weight: profile.weight,
      match,
      number,
      whole:
        column.partOf === undefined || !isExact(match) ? undefined : reading.numbersOf(index)[column.partOf]?.number,
      unit,
      span,
      doubts,
    });
    return candidatesOf(occurrence, context);
  });
}

/** Every number in a table that may be a metric. */
export function candidatesInTable(whole: TableReading): Candidate[] {
  const { page, source, context } = whole;
  const byMeasure = tablesByMeasure(whole.table).map((table) => readTable(table, page, source, context));
  const ofRows = (reading?: TableReading) =>
    reading?.table.rows.flatMap((_, index) => candidatesOfRow(index, reading)) ?? [];
  const own = [whole, ...byMeasure].flatMap((reading) => [...ofRows(reading), ...candidatesOfTotals(reading)]);
  const recast = [asCapacity, transposed, closingOfRollForward].flatMap((read) => ofRows(read(whole)));
  return [...own, ...recast, ...candidatesOfLikeForLike(whole), ...candidatesOfOwners(whole)];
}
