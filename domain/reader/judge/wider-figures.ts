// A balance sheet's row gives way where the report shows that the metric takes in more than that row.
import { says } from '../../language/word-lists.js';
import type { StatementLine } from '../statements/lines.js';
import type { Candidate } from '../types.js';
import { nearlySame } from './contest.js';

// Operating properties are carried at cost, so their market value is this many times their row.
const MARKET_TO_BOOK = [0.9, 2] as const;

/** Makes a row, and what repeats it, a variant that counts only where nothing plainer is printed. */
function giveWay(narrow: Candidate, all: Candidate[]): void {
  const rows = new Set(all.filter((one) => one.end === narrow.end && nearlySame(one, narrow)).map(({ row }) => row));
  for (const one of all.filter(({ row }) => rows.has(row))) one.rank = Math.max(one.rank, 1);
}

/** Cash is what the cash flow statement closes on, and the property value has the operating properties in it. */
export function preferWiderFigures(candidates: Candidate[], lines: StatementLine[], end: number): void {
  const balance = lines.filter((line) => line.statement === 'balance' && line.end === end);
  const operating = balance.find(({ label, value }) => value > 0 && says(label, 'operating_properties'));
  const isInBalance = (one: Candidate) =>
    balance.some(({ page, box }) => page === one.page && box.join() === one.box.join());
  const isWider: Record<string, (one: Candidate, row: Candidate) => boolean> = {
    cash: (one) => Boolean(one.inStatement && one.sum),
    property_value: (one, row) => {
      const times = operating ? (one.value - row.value) / operating.value : 0;
      return one.form === 'table' && one.rank === 0 && times >= MARKET_TO_BOOK[0] && times <= MARKET_TO_BOOK[1];
    },
  };
  for (const [key, test] of Object.entries(isWider)) {
    const all = candidates.filter(({ metric }) => metric.key === key);
    const firm = all.filter((one) => one.standing === 'firm' && one.end === end);
    const row = firm.find(isInBalance);
    if (
      row &&
      firm.some((one) => !isInBalance(one) && one.currency === row.currency && !nearlySame(one, row) && test(one, row))
    )
      giveWay(row, all);
  }
}
