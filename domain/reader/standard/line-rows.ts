// Which rows of a statement belong to which standard line. The rules are the `rows` of the metrics' seeds.
import type { Metric, RowRule } from '../../catalogue.js';
import { says } from '../../language/word-lists.js';
import { namesRole, type Outline } from '../statements/outline.js';
import type { Tree } from '../statements/tree.js';

/** The rows that each line is the sum of. A line that cannot be told has no entry. */
export type LineRows = Map<Metric, number[]>;

const saysAny = (text: string, lists: string[]): boolean => lists.some((list) => says(text, list));
const hasAmount = (tree: Tree, row: number): boolean => tree.rows[row]!.cells.some((cell) => cell?.value);

/** The sum that a row is a part of, on the way to the statement's last total. */
const sumAbove = (tree: Tree, row: number) =>
  tree.sumsWith(row).find(({ total, isBreakdown }) => total !== row && !isBreakdown);

/** -1 for a row that is taken from the total that it leads to, as a cost that is printed without its minus. */
export function effectOf(tree: Tree, row: number): number {
  const sum = sumAbove(tree, row);
  return sum ? sum.parts.find((part) => part.row === row)!.sign * effectOf(tree, sum.total) : 1;
}

/** The sub-heading over a row. A heading ends with the sum that its first row is in. */
function headingOf(tree: Tree, row: number): string {
  const first = tree.rows.findLastIndex(({ printed }, at) => at <= row && printed.firstUnderHeading);
  const isUnder = first >= 0 && sumAbove(tree, first) === sumAbove(tree, row);
  return isUnder ? tree.rows[row]!.printed.heading.split('\n').at(-1)! : '';
}

/** The name of the subtotal that closes a row's own group. A result, which runs from the top, closes none. */
function groupOf(tree: Tree, row: number, top: number): string {
  const sum = sumAbove(tree, row);
  if (!sum || tree.under(sum.total).includes(top)) return '';
  return tree.rows[sum.total]!.label || headingOf(tree, row);
}

/** The rows between the profit before tax and the next result. */
export function taxRowsAfter(tree: Tree, beforeTax: number): number[] {
  const parts = sumAbove(tree, beforeTax)?.parts.filter(({ row }) => row !== beforeTax) ?? [];
  return parts
    .flatMap(({ row }) => (tree.sumOf(row) ? tree.leaves(row) : row))
    .filter((row) => !says(tree.rows[row]!.label, 'discontinued'));
}

/** The results that only tax is taken from. */
function resultsBeforeTax(tree: Tree, root: number): number[] {
  const isTax = (row: number) => says(`${headingOf(tree, row)} ${tree.rows[row]!.label}`, 'tax_row');
  return [...tree.under(root), root].filter((row) => tree.sumOf(row) && taxRowsAfter(tree, row).every(isTax));
}

function rowsInScope(tree: Tree, { kind, root, assets }: Outline, scope: RowRule['among']): number[] {
  if (scope === 'assets') return kind === 'balance' ? tree.leaves(assets!) : [];
  if (kind !== 'income') return [];
  return scope === 'before_tax' ? resultsBeforeTax(tree, root) : tree.leaves(root);
}

/** All that is taken from the income to give a result, or nothing if a row there is no such cost. */
function costsUnder(tree: Tree, total: number, { unless }: RowRule): number[] {
  const rows = tree.leaves(total).filter((row) => !says(tree.rows[row]!.label, 'income_row') && hasAmount(tree, row));
  const isCost = (row: number) => {
    const { label, cells } = tree.rows[row]!;
    return !saysAny(label, unless) && cells.some((cell) => cell && cell.value * effectOf(tree, row) < 0);
  };
  return rows.every(isCost) ? rows : [];
}

function rowsByWords(tree: Tree, rows: number[], top: number, rule: RowRule): number[] {
  const labelOf = (row: number) => tree.rows[row]!.label;
  const isNamed = (row: number, lists: string[]) => {
    const [label, heading] = [labelOf(row), headingOf(tree, row)];
    // A heading may complete a label, as "Properties" under "Unrealised changes in value".
    const texts = [label, groupOf(tree, row, top), saysAny(label, lists) ? `${heading} ${label}` : ''];
    return texts.some((text) => lists.every((list) => says(text, list)) && !saysAny(text, rule.unless));
  };
  const open = rows.filter((row) => !saysAny(labelOf(row), rule.unless));
  const named = [rule.say, rule.otherwise]
    .map((lists) => open.filter((row) => lists.length > 0 && isNamed(row, lists)))
    .find((found) => found.length > 0);
  const isUnclear = (row: number) => !named?.includes(row) && saysAny(labelOf(row), rule.unclear);
  return named && !open.some((row) => isUnclear(row) && hasAmount(tree, row)) ? named : [];
}

/** A row goes to the first line, by position, that takes it. */
export function lineRowsOf(tree: Tree, outline: Outline): LineRows {
  const { lexicon, isPropertyReport } = tree.rows[outline.root]!.reading.context;
  const lines: LineRows = new Map();
  const top = Math.min(...tree.leaves(outline.assets ?? outline.root));
  for (const { metric } of lexicon.rules) {
    const rule = metric.rows;
    if (!rule || (metric.property_only && !isPropertyReport)) continue;
    const taken = [...lines.values()].flat();
    const free = rowsInScope(tree, outline, rule.among).filter((row) => !taken.includes(row));
    const result =
      rule.costs_of && free.length
        ? tree.under(outline.root).find((row) => tree.sumOf(row) && namesRole(tree.rows[row]!, rule.costs_of))
        : undefined;
    const rows = result === undefined ? rowsByWords(tree, free, top, rule) : costsUnder(tree, result, rule);
    if (rows.length) lines.set(metric, rule.among === 'before_tax' ? rows.slice(-1) : rows);
  }
  return lines;
}
