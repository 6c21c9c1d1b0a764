// Lists whose totals add up all that stands before them: ladders and tenants.
import { says } from '../../language/word-lists.js';
import { addsUp } from '../statements/sums.js';
import { saysTotal, type Series, type Sheet } from './sheets.js';

/** The places of some members, and of their total. One that is undefined is not printed. */
export interface Run {
  members: number[];
  total?: number;
}

export const runAddsUp = ({ members, total }: Run, { cells }: Series): boolean =>
  total !== undefined &&
  addsUp(
    members.map((at) => cells[at]?.number),
    cells[total]?.number,
  );

/**
 * Each total with the members before it, the widest last. A total that fails is among them.
 * `isMember` is true for a row that cannot be a total, and `mayFollow` for one that may be added to a total.
 */
export function runsOf(
  sheet: Sheet,
  series: Series,
  isMember: (at: number) => boolean,
  mayFollow: (at: number) => boolean,
): Run[] {
  const runs: Run[] = [];
  const members: number[] = [];
  const lastMember = sheet.members.findLastIndex((_, at) => isMember(at));
  for (const [at, { label }] of sheet.members.entries()) {
    if (says(label, 'of_which') || (!series.cells[at] && !isMember(at))) continue;
    const run = { members: [...members], total: at };
    const isTotal = !label || saysTotal(label, sheet.reading.context) || (members.length > 2 && runAddsUp(run, series));
    if (isMember(at) || !isTotal) {
      if (runs.length && !mayFollow(at)) break;
      members.push(at);
    } else if (at > lastMember && members.length > (runs.at(-1)?.members.length ?? 0)) runs.push(run);
    else if (runs.length && !runAddsUp(runs.at(-1)!, series)) runs[runs.length - 1] = run;
  }
  return runs.length ? runs : [{ members }];
}
