// A column that is the sum of its neighbours is the whole, whatever else its header says, and they are its members.
import { says } from '../../language/word-lists.js';
import { groupBy, sum } from '../../lists.js';
import { doubt } from '../types.js';
import type { CellNumber } from './table-cells.js';
import type { ColumnMeaning } from './table-columns.js';

type Rows = (CellNumber | undefined)[][];

const MIN_ROWS = 2;
const OF_PARTS = ['scope_segment', 'column_of_other_kind'];

/** Rows of ratios do not add up, so it is enough that two rows do. */
function isSumOf(total: number, parts: number[], rows: Rows): boolean {
  const addsUp = (row: Rows[number]) => {
    const [whole, numbers] = [row[total]?.number, parts.flatMap((at) => row[at]?.number ?? [])];
    if (!whole || numbers.filter(({ value }) => value).length < 2) return false;
    return Math.abs(sum(numbers.map(({ value }) => value)) - whole.value) <= (whole.step * numbers.length) / 2;
  };
  return rows.filter(addsUp).length >= MIN_ROWS;
}

/** Marks the members of each period's total, and lets a total stand that was set aside for the other words in its header. */
export function settleTotalColumns(columns: (ColumnMeaning | undefined)[], headers: string[], rows: () => Rows): void {
  const isOfPart = (at: number) => OF_PARTS.includes(columns[at]!.doubt.reason.code) && columns[at]!.words.length > 0;
  const filled = [...columns.keys()].filter((at) => columns[at]);
  if (filled.filter(isOfPart).length < 2) return;
  for (const own of groupBy(filled, (at) => `${columns[at]!.span?.end} ${columns[at]!.span?.months}`).values()) {
    const totals = own.filter((at) => !isOfPart(at) || says(headers[at]!, 'header_whole'));
    const parts = own.filter((at) => !totals.includes(at));
    const total = totals.find((at) => isSumOf(at, parts, rows()));
    if (total === undefined) continue;
    for (const at of parts) columns[at]!.partOf = total;
    // Beside another total it may be only a subtotal.
    if (totals.length === 1 && isOfPart(total)) columns[total]!.doubt = doubt('contextual', 'total_of_parts');
  }
}
