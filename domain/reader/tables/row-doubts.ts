// What the rest of its table says against a row.
import { says } from '../../language/word-lists.js';
import type { Metric } from '../../catalogue.js';
import { sum } from '../../lists.js';
import { fold } from '../../text.js';
import { SCOPE_REASONS, scopeOfHeading } from '../labels/scope.js';
import { sectionDoubts, type TableReading } from './table-reading.js';
import type { RowMeaning } from './table-rows.js';
import { isByYearDecided } from '../shares/dividend-year.js';
import { type Doubt, doubt } from '../types.js';

const isMarkedAsPart = (label: string): boolean => /^[-•]/.test(label) || says(label, 'of_which');
const MAX_BREAKDOWN_ROWS = 5;

/** True for a row on the asset side of a balance sheet. */
export const isAssetRow = (index: number, { profile }: TableReading): boolean =>
  profile.kind === 'balance' && index < profile.liabilitiesFrom;

/** The doubt on a metric that this kind of statement does not hold. */
function placementDoubt(index: number, { match, text }: RowMeaning, reading: TableReading): Doubt | undefined {
  const { metric, words } = match;
  const { kind } = reading.profile;
  const isStock = metric.kind === 'balance' && metric.unit === 'money';
  // An income statement may end with a few balances, but its rental value is the period's and not a year's.
  const isClosingBalance =
    !metric.traits.includes('yearly_rate') && (words.length >= 3 || says(text, 'equity') || says(text, 'value'));
  const isLiability =
    metric.balance_sheet_labels.length > 0 &&
    !metric.negative_as_asset &&
    !metric.property_only &&
    !metric.traits.includes('balance_sheet_first');
  const isClosingCash =
    metric.traits.includes('balance_sheet_first') &&
    reading.statement &&
    (says(text, 'at_the_close') || says(text, 'closing_row'));
  const isMisplaced =
    (isStock && ((kind === 'cash_flow' && !isClosingCash) || (kind === 'income' && !isClosingBalance))) ||
    (metric.kind === 'flow' && metric.unit === 'money' && kind === 'balance') ||
    (metric.traits.includes('usually_a_cost') && kind === 'cash_flow') ||
    // The cash flow takes a change in value back out of the profit, so its sign is the opposite.
    (metric.role === 'value_change' && kind === 'cash_flow') ||
    (isLiability && isAssetRow(index, reading));
  return isMisplaced ? doubt('excluded', 'wrong_statement') : undefined;
}

/** The doubt on a cell of a balance sheet that has more of the same metric in another row. */
export function partDoubt(
  index: number,
  column: number,
  { match }: { match: Pick<RowMeaning['match'], 'metric'> },
  reading: TableReading,
): Doubt | undefined {
  const { table, profile, numbersOf } = reading;
  const parts = match.metric.other_parts;
  const { label: own } = table.rows[index]!;
  if (!parts || profile.kind !== 'balance' || says(own, 'total') || says(own, 'net')) return undefined;
  const other = table.rows.find(
    ({ label }, row) =>
      row !== index &&
      says(label, parts) &&
      !says(label, 'hybrid_capital') &&
      !says(label, 'of_which') &&
      (match.metric.negative_as_asset ||
        isAssetRow(row, reading) === match.metric.traits.includes('balance_sheet_first')) &&
      numbersOf(row)[column]?.number.value,
  );
  return other && doubt('unconfirmed', 'other_row_may_be_part', { label: other.label });
}

/** True when the rows from `first` on, which reach `index`, add up to the row above them in every column. */
function addsUpToRowAbove(first: number, index: number, { table, numbersOf }: TableReading): boolean {
  const wholes = numbersOf(first - 1).flatMap((cell, column) => (cell ? { column, ...cell.number } : []));
  const rows = [...table.rows.keys()].slice(first, first + MAX_BREAKDOWN_ROWS);
  const addsUp = (last: number) =>
    wholes.every(({ column, value, step }) => {
      const parts = rows.filter((row) => row <= last).map((row) => numbersOf(row)[column]?.number.value ?? 0);
      return Math.abs(sum(parts) - value) <= step * 1.01;
    });
  return wholes.length > 1 && rows.some((last) => last >= index && last > first && addsUp(last));
}

/** The share of an associate's result is often broken down, under the same labels as the group's own. */
function breakdownDoubt(index: number, reading: TableReading): Doubt | undefined {
  const labels = reading.table.rows.slice(0, index + 1).map(({ label }) => fold(label));
  const owner = labels.findLastIndex(
    (label, row) => row < index && scopeOfHeading(label) === 'associate' && !says(label, 'with_or_without'),
  );
  if (owner < 0 || index - owner > MAX_BREAKDOWN_ROWS) return undefined;
  const isMarked = !isMarkedAsPart(labels[owner]!) && labels.slice(owner + 1).every((label) => isMarkedAsPart(label));
  return isMarked || addsUpToRowAbove(owner + 1, index, reading)
    ? doubt('excluded', SCOPE_REASONS.associate)
    : undefined;
}

/** These are yearly rates, but some companies print them for the period. The row's own full year shows it. */
function partYearDoubt(index: number, { traits }: Metric, { columns, numbersOf }: TableReading): Doubt | undefined {
  if (!traits.includes('yearly_rate')) return undefined;
  const cells = numbersOf(index).flatMap((cell, at) => {
    const { end, months } = columns[at]?.span ?? {};
    return cell && end && months ? { end, months, value: cell.number.value } : [];
  });
  const growsWithPeriod = cells.some((part) => {
    const year = cells.find(({ end, months }) => months === 12 && end - 12 === part.end - part.months);
    const ratio = year && (traits.includes('falls_with_period') ? year.value / part.value : part.value / year.value);
    return ratio && part.months < 12 && Math.abs(ratio / (part.months / 12) - 1) < 0.12;
  });
  return growsWithPeriod ? doubt('doubtful', 'row_not_yearly') : undefined;
}

/** Investments often take in acquisitions, unless those have a row of their own. */
function acquisitionsDoubt({ match, text }: RowMeaning, { table }: TableReading): Doubt | undefined {
  const isApart =
    says(text, 'existing') ||
    table.rows.some(({ label }) => says(label, 'acquisitions') && !says(label, 'not_investment_properties'));
  return match.metric.traits.includes('may_hold_acquisitions') && !isApart
    ? doubt('doubtful', 'may_include_acquisitions')
    : undefined;
}

/** Investments may be printed as those in standing properties and those in new ones. */
function newBuildsDoubt({ match, text }: RowMeaning, { table }: TableReading): Doubt | undefined {
  if (!match.metric.traits.includes('may_hold_acquisitions') || says(text, 'new_builds') || says(text, 'total'))
    return undefined;
  const other = table.rows.find(
    ({ label }) => says(label, 'new_builds') && !says(label, 'of_which') && !says(label, 'acquisitions'),
  );
  return other && doubt('unconfirmed', 'other_row_may_be_part', { label: other.label });
}

/** Beside a column for associates, the group's own column leaves them out. */
function withoutAssociatesDoubt({ traits }: Metric, { columns }: TableReading): Doubt | undefined {
  const isApart = columns.some((column) => column?.doubt.reason.code === SCOPE_REASONS.associate);
  return traits.includes('with_associates') && isApart ? doubt('unconfirmed', 'may_leave_out_associates') : undefined;
}

/** The doubts that hold for every cell of a row. */
export function doubtsOnRow(index: number, meaning: RowMeaning, reading: TableReading): (Doubt | undefined)[] {
  const { metric } = meaning.match;
  return [
    meaning.doubt,
    reading.profile.doubt,
    ...sectionDoubts(metric, reading),
    placementDoubt(index, meaning, reading),
    breakdownDoubt(index, reading),
    partYearDoubt(index, metric, reading),
    acquisitionsDoubt(meaning, reading),
    newBuildsDoubt(meaning, reading),
    withoutAssociatesDoubt(metric, reading),
    metric.traits.includes('for_the_year') && isByYearDecided(meaning.text)
      ? doubt('unconfirmed', 'maybe_year_decided')
      : undefined,
  ];
}
