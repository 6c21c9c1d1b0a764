// A line that is one row of a statement is a printed figure. One of several rows is summed in the mart.
import { says } from '../../language/word-lists.js';
import { groupBy, maxBy } from '../../lists.js';
import { fold } from '../../text.js';
import { nearlySame, slotOf } from '../judge/contest.js';
import type { Outline } from '../statements/outline.js';
import type { Statement } from '../statements/statements.js';
import { periodColumns, Tree } from '../statements/tree.js';
import type { TableReading } from '../tables/table-reading.js';
import type { Candidate } from '../types.js';
import { candidatesOfCell, mayHoldLines } from './cells.js';
import { effectOf, lineRowsOf } from './line-rows.js';

// Fewer shared labels than this are chance, and not worth the search for sums.
const LEAST_SHARED_ROWS = 2;

export function candidatesOfSingleRows({ tree, roles, parts }: Statement): Candidate[] {
  return [...roles.lines].flatMap(([metric, [row, ...others]]) => {
    const part = parts.findLast(({ offset }) => offset <= row!);
    if (!part || others.length) return [];
    const { reading, offset, columns } = part;
    const sign = effectOf(tree, row!);
    return columns.flatMap((column) => candidatesOfCell({ metric, reading, row: row! - offset, column, sign }));
  });
}

/** The longest sum that starts from income. */
function outlineFromIncome(tree: Tree): Outline | undefined {
  const fromIncome = tree.sums
    .filter(({ isBreakdown }) => !isBreakdown)
    .map(({ total }) => ({ kind: 'income' as const, root: total, first: Math.min(...tree.under(total)) }))
    .filter(({ first }) => says(tree.rows[first]!.label, 'income_row'));
  return maxBy(fromIncome, ({ first, root }) => root - first);
}

function candidatesInOverview(reading: TableReading, own: Candidate[]): Candidate[] {
  const columns = periodColumns(reading);
  const tree = new Tree([reading], [columns]);
  const outline = outlineFromIncome(tree);
  return [...(outline ? lineRowsOf(tree, outline) : [])].flatMap(([metric, [row, ...others]]) => {
    const isSameRow = own.some((one) => one.metric === metric && fold(one.label) === fold(tree.rows[row!]!.label));
    if (others.length || !isSameRow) return [];
    const proved = columns.filter((_, at) => tree.proofOf(row!, at));
    return proved.flatMap((column) =>
      candidatesOfCell({ metric, reading, row: row!, column, sign: effectOf(tree, row!) }),
    );
  });
}

/** An overview of quarters or years repeats the income statement's rows for other periods. It must add up, and contradict none. */
export function candidatesInOverviews(readings: TableReading[], inStatements: Candidate[]): Candidate[] {
  const labels = new Set(inStatements.map(({ label }) => fold(label)));
  const bySlot = groupBy(inStatements, slotOf);
  const contradicts = (one: Candidate) => bySlot.get(slotOf(one))?.some((own) => !nearlySame(own, one));
  return readings
    .filter((reading) => !reading.statement && mayHoldLines(reading))
    .filter(({ table }) => table.rows.filter(({ label }) => labels.has(fold(label))).length >= LEAST_SHARED_ROWS)
    .map((reading) => candidatesInOverview(reading, inStatements).filter(({ standing }) => standing === 'firm'))
    .flatMap((found) => (found.some(contradicts) ? [] : found));
}
