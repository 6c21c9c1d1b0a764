import { monthOfDate } from '../../periods.js';
import type { BreakdownCell } from '../breakdowns/types.js';
import type { Member } from './members.js';

/** The members of the segment tables whose totals are the group's. */
export const membersOfSegments = (cells: BreakdownCell[]): Member[] =>
  cells
    .filter(
      ({ breakdown, proof, tied_to, value }) => breakdown === 'segment' && proof === 'arithmetic' && tied_to && value,
    )
    .map(({ metric, basis, period_end, value, printed, currency, page, member, total_value }) => ({
      ...{ basis, value, currency, page, metric: { key: metric }, name: member, whole: total_value ?? NaN },
      end: monthOfDate(period_end),
      step: Math.abs(value) / Number(printed.replace(/\D/g, '')),
    }));
