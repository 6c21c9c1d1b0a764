// Hybrids and minorities may stand only in the changes in equity, as columns. The closing row is the one that ends in the
// balance sheet's equity, which also gives it its date and its unit.
import { agree, scaled } from '../../language/numbers.js';
import { says } from '../../language/word-lists.js';
import { candidatesOf } from '../judge/values.js';
import { addsUp } from '../statements/sums.js';
import { type Candidate, doubt, FIRM, KEY_FIGURES_WEIGHT } from '../types.js';
import type { CellNumber } from './table-cells.js';
import { type TableReading, whereCellIs } from './table-reading.js';

const HOLDERS = { hybrid_capital: 'hybrid_and_preference_equity', minorities: 'non_controlling_interests' };
const SCALES = [1, 1e3, 1e6];

/** The metric of a column that is one kind of holder's alone. */
function metricKeyOf(header: string): string | undefined {
  const named = Object.entries(HOLDERS).filter(([list]) => says(header, list));
  return named.length === 1 && !says(header, 'minorities_look_alike') ? named[0]![1] : undefined;
}

/** True when a row's cells make its last, with `column` among them. One of the others may be a subtotal. */
function makesTotal(cells: (CellNumber | undefined)[], column: number): boolean {
  const parts = cells.slice(0, -1).map((cell) => cell?.number);
  const without = (left: number) => parts.filter((_, at) => at !== left);
  return [-1, ...parts.keys()].some((left) => left !== column && addsUp(without(left), cells.at(-1)!.number));
}

/** The holders' columns of a table of changes in equity. `found` has the statements' figures. */
export function candidatesOfEquityColumns(reading: TableReading, found: Candidate[]): Candidate[] {
  const { table, profile, context, source } = reading;
  const holders = table.columns.slice(0, -1).flatMap(({ header }, at) => {
    const key = metricKeyOf(header);
    const rules = context.lexicon.rules.find(({ metric }) => metric.key === key);
    return rules ? { at, header, metric: rules.metric } : [];
  });
  if (!holders.length || reading.statement || profile.scope === 'parent' || profile.scope === 'associate') return [];
  const equities = found.filter((one) => one.metric.role === 'equity' && one.inStatement && one.standing === 'firm');
  const rows = [...table.rows.keys()];
  return equities.flatMap((equity) => {
    const scaleOf = (row: number) => {
      const total = reading.numbersOf(row).at(-1)?.number;
      return (
        total && SCALES.find((scale) => agree({ value: scaled(total.value, scale), step: total.step * scale }, equity))
      );
    };
    const closing = rows.findLast(scaleOf);
    if (closing === undefined) return [];
    const cells = reading.numbersOf(closing);
    return holders.flatMap(({ at, header, metric }) => {
      const cell = cells[at];
      if (!cell || (cell.number.value === 0 && metric.range[0] > 0)) return [];
      const occurrence = {
        ...whereCellIs(cell, reading, `${source} column ${at}`),
        label: header,
        header: table.rows[closing]!.label,
        weight: KEY_FIGURES_WEIGHT,
        match: { ...FIRM, metric, rank: 0, words: context.lexicon.read(header).words },
        number: cell.number,
        unit: { scale: scaleOf(closing), currency: equity.currency ?? undefined },
        span: { end: equity.end },
        doubts: [cell.doubt, !makesTotal(cells, at) && doubt('unconfirmed', 'sum_fails')],
      };
      return candidatesOf(occurrence, context);
    });
  });
}

/** True when a table has amounts in a column of this metric's holders, whether or not they could be read. */
export function hasEquityColumn({ table, numbersOf, profile }: TableReading, key: string): boolean {
  if (!Object.values(HOLDERS).includes(key) || profile.scope === 'associate') return false;
  const at = table.columns.findIndex(({ header }) => metricKeyOf(header) === key);
  const isOfEquity = at >= 0 && [table.title, table.columns.at(-1)!.header].some((text) => says(text, 'equity'));
  return isOfEquity && Boolean(numbersOf(table.rows.length - 1)[at]?.number.value);
}
