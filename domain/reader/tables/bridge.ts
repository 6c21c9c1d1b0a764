// The bridge from equity to net asset value adds the derivatives back, so its row for them is their net liability.
import { phrasesOf, says } from '../../language/word-lists.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { FIRM } from '../types.js';
import type { TableReading } from './table-reading.js';
import type { RowMeaning } from './table-rows.js';

const MAX_STEPS = 10;

/** EPRA's own template calls them financial instruments. */
const isOfDerivatives = (label: string): boolean => says(label, 'derivatives') || says(label, 'financial_instruments');

/** True when the rows from `first` add up to `last` in a column. Subtotals and rows per share are passed over. */
function leadsTo(first: number, last: number, column: number, { table, numbersOf, context }: TableReading): boolean {
  const end = numbersOf(last)[column]?.number;
  if (!end) return false;
  const slack = (end.step * (last - first + 1)) / 2;
  let total = 0;
  for (let row = first; row < last; row++) {
    const value = numbersOf(row)[column]?.number.value ?? 0;
    const isSubtotal = row > first && Math.abs(value - total) <= slack;
    if (!isSubtotal && !context.lexicon.read(table.rows[row]!.label).unit.perShare) total += value;
  }
  return Math.abs(total - end.value) <= slack;
}

/** The meaning of a bridge's only row of derivatives, and the columns whose sums prove it. */
export function derivativesInBridge(
  index: number,
  reading: TableReading,
): { meaning: RowMeaning; isProved: (column: number) => boolean } | undefined {
  const { table, profile, context } = reading;
  const { label: text } = table.rows[index]!;
  if (profile.kind === 'balance' || !isOfDerivatives(text)) return undefined;
  const labels = table.rows.map(({ label }) => label);
  const first = labels.findLastIndex((label, row) => row < index && says(label, 'equity'));
  const last = labels.findIndex((label, row) => row > index && says(label, 'reinstatement_value'));
  if (first < 0 || last < 0 || last - first > MAX_STEPS) return undefined;
  const others = labels.slice(first, last).filter((label) => label !== text);
  if (others.some((label) => isOfDerivatives(label) || says(label, 'reinstatement_value'))) return undefined;
  const label = context.lexicon.read(text);
  const named = says(text, 'derivatives') ? label : context.lexicon.read(`${text} ${phrasesOf('derivative')[0]}`);
  const found = matchLabel(context.lexicon, named, { unit: label.unit, inBalanceSheet: true });
  if (!isExact(found) || !found.metric.negative_as_asset) return undefined;
  // A bridge may take in joint ventures' derivatives, so a balance sheet's own row is plainer.
  const match = { ...found, rank: 1 };
  return {
    meaning: { match, unit: label.unit, label, text, doubt: FIRM, isRolling: false, isToDate: false },
    isProved: (column) => !reading.columns[column]?.unit.perShare && leadsTo(first, last, column, reading),
  };
}
