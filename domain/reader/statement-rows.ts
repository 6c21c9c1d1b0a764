// What a row's place in a financial statement says against it.
import { fold } from '../text.js';
import type { TableReading } from './table-reading.js';
import type { RowMeaning } from './table-rows.js';
import { type Doubt, doubt } from './types.js';

/** Rows that hold another part of a metric, by its key. */
const OTHER_PARTS: Record<string, RegExp> = {
  interest_bearing_debt:
    /obligation|\bbonds?\b|certifikat|commercial paper|kreditinstitut|credit institution|banklan|bank loan|kortfristig del|current portion/,
  net_derivatives: /derivat/,
};

/** True for a row on the asset side of a balance sheet. */
export const isAssetRow = (index: number, { profile }: TableReading): boolean =>
  profile.kind === 'balance' && index < profile.liabilitiesFrom;

/** The doubt on a metric that this kind of statement does not hold. */
export function placementDoubt(index: number, { match, text }: RowMeaning, reading: TableReading): Doubt | undefined {
  const { metric, words } = match;
  const { kind } = reading.profile;
  const isStock = metric.kind === 'balance' && metric.unit === 'money';
  // An income statement may end with a few balances, but its rental value is the period's and not a year's.
  const isClosingBalance =
    metric.key !== 'rental_value' && (words.length >= 3 || /eget|equity|value|varde/.test(fold(text)));
  const isLiability = metric.balance_sheet_labels.length > 0 && !metric.negative_as_asset && !metric.property_only;
  const isMisplaced =
    (isStock && (kind === 'cash_flow' || (kind === 'income' && !isClosingBalance))) ||
    (metric.kind === 'flow' && metric.unit === 'money' && kind === 'balance') ||
    (isLiability && isAssetRow(index, reading));
  return isMisplaced ? doubt('excluded', 'this statement does not hold that metric') : undefined;
}

/** The doubt on a cell of a balance sheet that has more of the same metric in another row. */
export function partDoubt(
  index: number,
  column: number,
  { match }: RowMeaning,
  reading: TableReading,
): Doubt | undefined {
  const { table, profile, numbersOf } = reading;
  const parts = OTHER_PARTS[match.metric.key];
  if (!parts || profile.kind !== 'balance' || /^(?:summa|total)|\bnet/.test(fold(table.rows[index]!.label)))
    return undefined;
  const other = table.rows.find(
    ({ label }, row) =>
      row !== index &&
      parts.test(fold(label)) &&
      !/hybrid|varav|of which/.test(fold(label)) &&
      (match.metric.negative_as_asset || !isAssetRow(row, reading)) &&
      numbersOf(row)[column]?.number.value,
  );
  return other && doubt('unconfirmed', `"${other.label}" may be another part of it`);
}
