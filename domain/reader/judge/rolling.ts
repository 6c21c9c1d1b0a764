// A multiple is often worked out over a rolling year, and printed under the year to date all the same.
import { groupBy, unique } from '../../lists.js';
import { type Candidate, doubt } from '../types.js';
import { mayWin, restate, sameFigure } from './contest.js';

/** Sets aside a year to date that repeats, period for period, what another table works out for rolling years. */
export function setAsideRollingMultiples(candidates: Candidate[]): void {
  const multiples = candidates.filter((one) => one.metric.unit === 'multiple' && one.months && mayWin(one));
  for (const own of groupBy(multiples, ({ metric }) => metric).values()) {
    const rolling = own.filter(({ basis, form }) => basis === 'r12' && form === 'table');
    const toDate = own.filter(({ basis, months }) => basis !== 'r12' && months! < 12);
    const twinOf = (one: Candidate) => rolling.find(({ end }) => end === one.end);
    const paired = toDate.filter(twinOf);
    // A table that has both kinds of column tells them apart itself.
    const isCopy = (one: Candidate) =>
      sameFigure(one, twinOf(one)!) && !rolling.some(({ source }) => source === one.source);
    if (unique(paired.map(({ end }) => end)).length >= 2 && paired.every(isCopy))
      restate(paired, doubt('excluded', 'for_rolling_year'));
  }
}
