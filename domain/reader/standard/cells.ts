import type { Metric } from '../../catalogue.js';
import type { Span } from '../../language/period-phrases.js';
import { hasUnreadableNumber } from '../../layout/words/glyphs.js';
import { candidatesOf, type Occurrence } from '../judge/values.js';
import { evidenceOf } from '../statements/evidence.js';
import { amountUnit, type TableReading, whereCellIs } from '../tables/table-reading.js';
import { type Candidate, doubt, FIRM } from '../types.js';

/** A cell that is known by its table's arithmetic, and not by a label's pattern. */
export interface LineCell {
  metric: Metric;
  reading: TableReading;
  row: number;
  column: number;
  /** -1 where it is printed with the opposite sign. */
  sign?: number;
  /** Its period, where that is not its column's. */
  span?: Span;
  rank?: number;
}

export const matchOf = (metric: Metric, rank = 0): Occurrence['match'] => ({ ...FIRM, metric, rank, words: [] });

/** True for a table that nothing marks as another's than the group's, and that is no cash flow. */
export const mayHoldLines = ({ profile }: TableReading): boolean =>
  !profile.scope && !profile.doubt && profile.kind !== 'cash_flow';

/** A table that adds up to a figure of the statements has their unit, though it states none. */
export const withUnitProved = (one: Candidate): Candidate =>
  one.standing === 'contextual' && one.reason.code === 'table_without_unit' ? { ...one, ...FIRM } : one;

export function candidatesOfCell({ metric, reading, row, column: at, sign = 1, span, rank }: LineCell): Candidate[] {
  const { table, profile, context } = reading;
  const [cell, column] = [reading.numbersOf(row)[at], reading.columns[at]];
  if (!cell || !column || column.unit.perShare) return [];
  const match = matchOf(metric, rank);
  const { label } = table.rows[row]!;
  const { header } = table.columns[at]!;
  const stated = [{ ...context.lexicon.read(label).unit, ...cell.unit }, column.unit];
  const { unit, doubt: unitDoubt } = amountUnit(match, stated, reading);
  const { sum, isSuspect, doubt: sumDoubt } = evidenceOf(row, at, metric, reading);
  const doubts = [
    sumDoubt,
    column.doubt,
    metric.kind === 'flow' && !span && column.flowDoubt,
    hasUnreadableNumber(header) && doubt('unconfirmed', 'column_date_unreadable'),
    cell.doubt,
    unitDoubt,
  ];
  const occurrence = {
    ...whereCellIs(cell, reading, `${reading.source} row ${row} ${metric.key}`),
    ...{ label, header, match, unit, sum, isSuspect, doubts },
    inStatement: Boolean(reading.statement),
    weight: profile.weight,
    number: { ...cell.number, value: cell.number.value && cell.number.value * sign },
    span: span ?? column.span,
  };
  return candidatesOf(occurrence, context);
}
