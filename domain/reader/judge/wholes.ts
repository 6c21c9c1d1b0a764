// A statement's rows add up to wholes that it does not print. Of the figures printed elsewhere, that one is the book figure.
import { agree } from '../../language/numbers.js';
import { groupBy, sum } from '../../lists.js';
import type { StatementLine } from '../statements/lines.js';
import { type Candidate, doubt, FIRM } from '../types.js';
import { mayWin, restate, slotOf } from './contest.js';

/** Settles the printed totals of each whole by the sum of its parts. */
export function holdAgainstParts(candidates: Candidate[], lines: StatementLine[]): void {
  const parts = lines.flatMap((line) => (line.partOf ? { ...line, metric: { key: line.partOf } } : []));
  for (const [slot, own] of groupBy(parts, slotOf)) {
    const { scale, currency, page, decimals, metric } = own[0]!;
    const whole = { value: sum(own.map(({ value }) => value)), step: own.length * scale * 10 ** -decimals };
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
