// A plain reading of a list: each stated total adds up all the rows since the one before, and that one too.
// It has no guesses, which take the last part under a subtotal for the difference of the rows above it.
import { addsUp, type Sum, type SumRow } from '../statements/sums.js';

function sumOf(rows: SumRow[], total: number, parts: number[]): Sum | undefined {
  const holds = rows[total]!.cells.map(
    (whole, column) =>
      whole &&
      addsUp(
        parts.map((row) => rows[row]!.cells[column]),
        whole,
      ),
  );
  if (parts.length < 2 || holds.includes(false)) return undefined;
  return { total, parts: parts.map((row) => ({ row, sign: 1 })), holds };
}

/** The rows that are no part of another, and the sums of those that stand above their parts. */
function subtotalsAbove(rows: SumRow[], open: number[]): { upper: number[]; sums: Sum[] } {
  const upper: number[] = [];
  const sums: Sum[] = [];
  for (let at = 0; at < open.length; at++) {
    const [row, below] = [open[at]!, open.slice(at + 1)];
    const sum = below.map((_, last) => sumOf(rows, row, below.slice(0, last + 1))).find(Boolean);
    upper.push(row);
    if (!sum) continue;
    sums.push({ ...sum, isBreakdown: true });
    at += sum.parts.length;
  }
  return { upper, sums };
}

/** The sums of a list, if every one of its stated totals holds in every column. */
export function statedSumsOf(rows: SumRow[]): Sum[] {
  const sums: Sum[] = [];
  let open: number[] = [];
  for (const [row, { cells, saysTotal, isAside }] of rows.entries()) {
    if (isAside || !cells.some(Boolean)) continue;
    if (saysTotal) {
      const level = sumOf(rows, row, open) ? { upper: open, sums: [] } : subtotalsAbove(rows, open);
      const sum = sumOf(rows, row, level.upper);
      if (!sum) return [];
      sums.push(...level.sums, sum);
      open = [];
    }
    open.push(row);
  }
  return sums;
}
