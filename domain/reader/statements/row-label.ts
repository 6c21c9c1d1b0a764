import type { Tree } from './tree.js';

/** A row's label, or the sub-heading of the rows that an unlabelled total sums. */
export function labelOf(tree: Tree, row: number): string {
  const { label, printed } = tree.rows[row]!;
  const above = tree.rows[Math.min(row, ...tree.under(row))]!.printed.heading;
  const isOfSection = !tree.sumOf(row)?.parts.some((part) => tree.sumOf(part.row));
  if (label || !isOfSection) return label;
  return (above || printed.heading).split('\n').at(-1)!;
}
