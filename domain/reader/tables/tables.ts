import type { PageLayout } from '../../layout/types.js';
import { namesPeriod, readPeriodPhrase, resolveSpan, type Span } from '../../period-phrases.js';
import { monthsIntoYear } from '../../periods.js';
import { fold } from '../../text.js';
import type { Unit } from '../../units.js';
import type { ReportContext } from '../context.js';
import { fitsUnit } from '../labels/labels.js';
import { doubtsOnRow, isAssetRow, partDoubt } from './row-doubts.js';
import type { ColumnMeaning } from './table-columns.js';
import { tablesByMeasure } from './table-measures.js';
import { amountUnit, placeOf, readTable, type TableReading } from './table-reading.js';
import { mayNameMetric, meaningOfRow, type RowMeaning } from './table-rows.js';
import { candidatesOfTotals } from './table-totals.js';
import { type Candidate, type Doubt, doubt } from '../types.js';
import { candidatesOf } from '../judge/values.js';

const LARGE_ROW = /fastighetsvarde|fastigheter|propert|tillgangar|assets/;
const MAX_PER_SHARE = 5000;

/** A row in plain kronor, or one far too small for a total, is per share even if it does not say so. */
function perShareReading(index: number, reading: TableReading): boolean {
  const { table, numbersOf, context } = reading;
  const { unit, words } = context.lexicon.read(table.rows[index]!.label);
  const largest = (row: number) => Math.max(0, ...numbersOf(row).map((cell) => Math.abs(cell?.number.value ?? 0)));
  if (unit.scale || unit.perShare || largest(index) > MAX_PER_SHARE) return false;
  if (unit.dimension === 'money') return true;
  const isNetAssetValue = words.some((word) => /^(?:nrv|nav|nta|ndv|nnnav|substans|netassetval|eps)/.test(word));
  if (unit.dimension || !isNetAssetValue) return false;
  const sizes = table.rows.map((row, at) => (LARGE_ROW.test(fold(row.label)) ? largest(at) : 0));
  return words.includes('eps') || largest(index) < Math.max(...sizes) * 0.04;
}

function spanOfCell(meaning: RowMeaning, column: ColumnMeaning, reading: TableReading): { span?: Span; doubt?: Doubt } {
  const { metric } = meaning.match;
  const { period } = reading.context;
  const own = meaning.label.period;
  const labelled = own.years.length || own.months.length || own.quarters ? resolveSpan(own, period) : undefined;
  const differs =
    labelled &&
    column.span &&
    (labelled.end !== column.span.end || (metric.kind === 'flow' && labelled.months !== column.span.months));
  if (differs) return { span: column.span, doubt: doubt('excluded', 'its label names another period than its column') };
  if (!column.span) {
    const head = [reading.table.corner, reading.table.title].map(readPeriodPhrase).find(namesPeriod);
    const span = labelled ?? (head && resolveSpan(head, period));
    const isAlone =
      reading.columns.filter(
        (other) => other?.doubt.standing === 'firm' && other.unit.perShare === column.unit.perShare,
      ).length === 1;
    return { span, doubt: doubt(isAlone && (span ?? !head) ? 'contextual' : 'doubtful', 'its column names no period') };
  }
  // A multiple keeps its column's basis even when it is worked out over a rolling year.
  const isRolling = meaning.isRolling && metric.kind === 'flow' && metric.unit !== 'multiple';
  const span = isRolling ? { end: column.span.end, months: 12, rolling: true } : column.span;
  const isLengthOnly = metric.kind === 'flow' && own.length && !labelled && own.length !== span.months;
  const isToDateOnly = metric.kind === 'flow' && meaning.isToDate && span.months !== monthsIntoYear(span.end, period);
  if (isLengthOnly || isToDateOnly)
    return { span, doubt: doubt('doubtful', 'its label names another period than its column') };
  return { span, doubt: metric.kind === 'flow' ? column.flowDoubt : undefined };
}

function candidatesOfRow(index: number, reading: TableReading): Candidate[] {
  const { table, profile, columns, context, page } = reading;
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
  const headingUnit = context.lexicon.read(table.rows[index]!.heading).unit;

  return reading.numbersOf(index).flatMap((cell, at) => {
    const column = isWanted(at) ? columns[at] : undefined;
    if (!cell || !column || !fitsUnit(metric, { perShare: meaning.unit.perShare, dimension: cell.unit.dimension }))
      return [];
    if (column.unit.dimension === 'percent' && metric.unit !== 'percent') return [];
    const stated = [{ ...meaning.unit, ...cell.unit }, headingUnit.perShare ? {} : headingUnit, column.unit];
    const { unit, doubt: unitDoubt } = amountUnit(match, stated, reading);
    const { span, doubt: spanDoubt } = spanOfCell(meaning, column, reading);
    const number = isNegated ? { ...cell.number, value: -cell.number.value } : cell.number;
    const doubts = [
      column.doubt,
      cell.doubt,
      unitDoubt,
      spanDoubt,
      ...rowDoubts,
      partDoubt(index, at, meaning, reading),
    ];
    const place = {
      ...placeOf(cell, reading, `${reading.source} row ${index} ${metric.key}`),
      label: meaning.text,
      header: table.columns[at]!.header,
    };
    return candidatesOf({ ...place, weight: profile.weight, match, number, unit, span, doubts }, context);
  });
}

/** Every number in a page's tables that may be a metric. */
export function candidatesInTables(page: PageLayout, context: ReportContext): Candidate[] {
  return page.tables.flatMap((whole, position) =>
    [whole, ...tablesByMeasure(whole)].flatMap((table) => {
      const reading = readTable(table, page, `page ${page.number} table ${position}`, context);
      return [...table.rows.flatMap((_, index) => candidatesOfRow(index, reading)), ...candidatesOfTotals(reading)];
    }),
  );
}
