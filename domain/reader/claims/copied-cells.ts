// Puts a table that a model has copied together with what the layout tier read of it.
import { groupBy, unique } from '../../lists.js';
import type { BreakdownCell } from '../breakdowns/types.js';

const splitsOf = (cells: BreakdownCell[]) => [...groupBy(cells, (own) => `${own.breakdown} ${own.split}`).values()];
const membersOf = (cells: BreakdownCell[]) => unique(cells.map((own) => `${own.position} ${own.member}`)).sort();
const columnOf = ({ metric, period_end, basis }: BreakdownCell) => `${metric} ${period_end} ${basis}`;

/** A copy adds the columns or the split that the layout lacks, and replaces only a table that no sum proved. */
export function withCopiedCells(read: BreakdownCell[], copied: BreakdownCell[]): BreakdownCell[] {
  let all = read;
  for (const copy of splitsOf(copied)) {
    const { breakdown } = copy[0]!;
    const splits = splitsOf(all.filter((own) => own.breakdown === breakdown));
    const sharesMember = (cells: BreakdownCell[]) =>
      cells.some((own) => !own.is_remainder && copy.some(({ member }) => member === own.member));
    const twin = breakdown === 'segment' ? splits.find(sharesMember) : splits[0];
    const split = twin?.[0]!.split ?? Math.max(0, ...splits.map(([first]) => first!.split)) + 1;
    const cells = copy.map((cell) => ({ ...cell, split }));
    if (!twin) all = [...all, ...cells];
    else if (membersOf(twin).join() === membersOf(copy).join())
      all = [...all, ...cells.filter((cell) => !twin.some((own) => columnOf(own) === columnOf(cell)))];
    else if (sharesMember(twin) && twin.every(({ proof }) => proof !== 'arithmetic'))
      all = [...all.filter((own) => !twin.includes(own)), ...cells];
  }
  return all;
}
