// Acquisitions and disposals come from the changes in the properties' value, or else from a table of net investments.
import type { Metric } from '../../catalogue.js';
import { agree, type PrintedNumber, scaled } from '../../language/numbers.js';
import type { Span } from '../../language/period-phrases.js';
import { says } from '../../language/word-lists.js';
import { monthsIntoYear } from '../../periods.js';
import type { ReportContext } from '../context.js';
import { mayWin } from '../judge/contest.js';
import { spanOfRollForward } from '../tables/roll-forward.js';
import type { TableReading } from '../tables/table-reading.js';
import type { Candidate } from '../types.js';
import { candidatesOfCell, mayHoldLines, withUnitProved } from './cells.js';

const NET_INVESTMENT_RANK = 1;

/** The first row that the rows above it add up to, and that may close the table. Subtotals on the way are passed over. */
function closingRowOf({ table, numbersOf }: TableReading, column: number, mayClose: (row: number) => boolean) {
  let [total, terms] = [0, 0];
  for (const [row, { label }] of table.rows.entries()) {
    const number = numbersOf(row)[column]?.number;
    if (!number || says(label, 'of_which')) continue;
    if (terms > 1 && mayClose(row) && Math.abs(total - number.value) <= (number.step * (terms + 1)) / 2) return row;
    if (terms > 1 && (says(label, 'total') || says(label, 'net_investments'))) continue;
    total += says(label, 'disposals_row') ? -Math.abs(number.value) : number.value;
    terms++;
  }
  return undefined;
}

/** Where a column ends and what period it covers, if it leads to the group's property value. */
function rollForwardIn(reading: TableReading, column: number, values: Candidate[]) {
  const { columns, numbersOf, profile, context } = reading;
  const own = columns[column]!;
  const scale = own.unit.scale ?? profile.moneyUnit?.scale ?? context.usualUnit?.scale ?? 1;
  const inBaseUnits = ({ value, step }: PrintedNumber) => ({ value: scaled(value, scale), step: scaled(step, scale) });
  const isValueAt = (row: number, end: number) => {
    const number = numbersOf(row)[column]?.number;
    return Boolean(number) && values.some((one) => one.end === end && agree(one, inBaseUnits(number!)));
  };
  const end = own.span?.end ?? context.period.end;
  const last = closingRowOf(reading, column, (row) => isValueAt(row, end));
  if (last === undefined) return undefined;
  const toDate = monthsIntoYear(end, context.period);
  const opensYear = isValueAt(0, end - toDate) || Boolean(spanOfRollForward(reading));
  const span: Span | undefined = own.span?.months ? own.span : opensYear ? { end, months: toDate } : undefined;
  return span && { last, span, rank: 0 };
}

function netInvestmentsIn(reading: TableReading, column: number) {
  const span = reading.columns[column]!.span;
  const last = closingRowOf(reading, column, (row) => says(reading.table.rows[row]!.label, 'net_investments'));
  return last !== undefined && span?.months ? { last, span, rank: NET_INVESTMENT_RANK } : undefined;
}

function movementsIn(reading: TableReading, metrics: Metric[], values: Candidate[]): Candidate[] {
  const { table, columns } = reading;
  const rowsOf = ({ movement }: Metric) =>
    [...table.rows.keys()].filter((row) => says(table.rows[row]!.label, movement));
  if (metrics.every((metric) => rowsOf(metric).length === 0)) return [];
  return columns.flatMap((own, column) => {
    const isAmounts = own?.doubt.standing === 'firm' && (own.unit.dimension ?? 'money') === 'money';
    const changes = isAmounts && (rollForwardIn(reading, column, values) ?? netInvestmentsIn(reading, column));
    if (!changes) return [];
    const { last, span, rank } = changes;
    return metrics.flatMap((metric) => {
      const [row, ...others] = rowsOf(metric).filter((at) => at < last && reading.numbersOf(at)[column]?.number.value);
      if (row === undefined || others.length || says(table.rows[row]!.label, 'more_than_a_deal')) return [];
      const found = candidatesOfCell({ metric, reading, row, column, span, rank });
      return rank === NET_INVESTMENT_RANK ? found : found.map(withUnitProved);
    });
  });
}

export function candidatesOfMovements(readings: TableReading[], found: Candidate[], context: ReportContext) {
  if (!context.isPropertyReport) return [];
  const metrics = context.lexicon.rules.map(({ metric }) => metric).filter(({ movement }) => movement);
  const values = found.filter((one) => one.metric.key === 'property_value' && mayWin(one));
  return readings
    .filter((reading) => !reading.statement && mayHoldLines(reading))
    .flatMap((reading) => movementsIn(reading, metrics, values));
}
