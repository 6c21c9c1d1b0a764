// A statement's rows add up to wholes that it does not print. Of the figures printed elsewhere, that one is the book figure.
import { agree, type PrintedNumber } from '../../language/numbers.js';
import { groupBy, sum } from '../../lists.js';
import type { StatementLine } from '../statements/lines.js';
import { type Candidate, doubt, FIRM } from '../types.js';
import { mayWin, restate, slotOf } from './contest.js';

const LEASES = 'lease_liabilities';

const wholeOf = (parts: StatementLine[]): PrintedNumber => ({
  value: sum(parts.map(({ value }) => value)),
  step: sum(parts.map(({ scale, decimals }) => scale * 10 ** -decimals)),
});

/** A printed debt that is the balance sheet's loans and leases together is another measure, in its other columns too. */
export function doubtDebtWithLeases(candidates: Candidate[], lines: StatementLine[]): void {
  const debts = candidates.filter((one) => one.metric.role === 'debt' && one.standing !== 'excluded');
  for (const debt of debts) {
    const partsOf = (key: string) =>
      lines.filter(({ partOf, end, currency }) => partOf === key && end === debt.end && currency === debt.currency);
    const [loans, leases] = [partsOf(debt.metric.key), partsOf(LEASES).filter(({ value }) => value)];
    const holdsLeases = leases.length && agree(debt, wholeOf([...loans, ...leases])) && !agree(debt, wholeOf(loans));
    if (!holdsLeases) continue;
    const sameRow = debts.filter(({ row }) => row === debt.row);
    restate(sameRow, doubt('doubtful', 'sum_holds_other_row', { label: leases[0]!.label }));
  }
}

/** Settles the printed totals of each whole by the sum of its parts. */
export function holdAgainstParts(candidates: Candidate[], lines: StatementLine[]): void {
  const parts = lines.flatMap((line) => (line.partOf ? { ...line, metric: { key: line.partOf } } : []));
  for (const [slot, own] of groupBy(parts, slotOf)) {
    const { scale, currency, page, decimals, metric } = own[0]!;
    const whole = {
      value: sum(own.map(({ value, partSign }) => value * partSign)),
      step: own.length * scale * 10 ** -decimals,
    };
    const printed = candidates.filter(
      (one) => one.metric.key === metric.key && slotOf(one) === slot && one.currency === currency && !one.inStatement,
    );
    // "SEK 17,772" has lost its "million".
    for (const one of printed.filter(({ reason }) => reason.code === 'scale_word_missing')) {
      const scaled = { value: one.value * scale, step: one.step * scale };
      if (agree(scaled, whole)) Object.assign(one, scaled, FIRM);
    }
    const live = printed.filter(mayWin);
    const others = live.filter((one) => !agree(one, whole));
    if (others.length === live.length) continue;
    // Such a row is another measure in its other columns too.
    const rows = new Set(others.map(({ row }) => row));
    restate(
      candidates.filter((one) => rows.has(one.row) && mayWin(one)),
      doubt('doubtful', 'differs_from_parts', { page }),
    );
  }
}
