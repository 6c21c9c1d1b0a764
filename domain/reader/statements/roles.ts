// What a statement's rows are, by their place in its sums.
import { says } from '../../language/word-lists.js';
import { liabilitiesIn, minoritiesIn } from './claims.js';
import { type LineRows, lineRowsOf } from '../standard/line-rows.js';
import { namesRole, type Outline } from './outline.js';
import { labelOf } from './row-label.js';
import type { Tree } from './tree.js';

export { labelOf };

export interface Roles {
  /** The row that has each role. */
  rows: Map<string, number>;
  /** The rows that together make a whole which is not printed. */
  parts: Map<string, number[]>;
  lines: LineRows;
}

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** All of the equity: the outermost total that has equity in it and no liabilities. */
function equityIn(tree: Tree, claims: number[]): number | undefined {
  const isEquity = (row: number) => {
    const label = labelOf(tree, row);
    const isParents = says(label, 'equity') && says(label, 'parent_owners');
    return isParents || namesRole({ ...tree.rows[row]!, label }, 'equity');
  };
  const named = claims.filter(
    (row) => !tree.rows[row]!.isAside && tree.rows[row]!.cells.some(Boolean) && isEquity(row),
  );
  const outermost = named.filter((row) => !named.some((other) => tree.under(other).includes(row)));
  const [row] = outermost;
  if (row === undefined || outermost.length > 1) return undefined;
  const isBeside = (other: number) =>
    other > row &&
    (says(tree.rows[other]!.label, 'minorities') || says(tree.rows[other]!.label, 'hybrid_capital')) &&
    !tree.rows[other]!.isAside &&
    tree.rows[other]!.cells.some((cell) => cell?.value) &&
    !tree.sums.some((sum) => sum.isBreakdown && sum.total === row);
  return claims.some(isBeside) ? undefined : row;
}

/** Income that gives net operating income once only the properties' costs are taken from it, is rent. */
function rentIn(tree: Tree, rows: number[]): number | undefined {
  const surplus = rows.find((row) => tree.sumOf(row) && namesRole(tree.rows[row]!, 'operating_surplus'));
  const [income, ...costs] = surplus === undefined ? [] : tree.leaves(surplus);
  if (income === undefined || !says(tree.rows[income]!.label, 'bare_revenue')) return undefined;
  const labels = costs.map((row) => tree.rows[row]!.label);
  const areCosts = labels.every((label) => says(label, 'cost') || says(label, 'property_costs'));
  return areCosts && labels.some((label) => says(label, 'property_costs')) ? income : undefined;
}

/** The realised and the unrealised change in the properties' value. */
function valueChangesIn(lines: LineRows): number[] {
  const parts = [...lines].filter(([{ split }]) => split?.of === 'value_change').map(([, rows]) => rows);
  return parts.length === 2 && parts.every((rows) => rows.length === 1) ? parts.flat() : [];
}

/** The roles in a statement. They are named in the metrics' seeds. */
export function rolesOf(tree: Tree, outline: Outline): Roles {
  const { kind, first, root, assets, result } = outline;
  const lines = lineRowsOf(tree, outline);
  const rows: [string, number | undefined][] = [];
  const parts = new Map<string, number[]>();
  if (kind === 'balance') {
    const equity = equityIn(tree, range(assets! + 1, root - 1));
    rows.push(['assets', assets], ['equity', equity]);
    const { loans, leases } = liabilitiesIn(tree, root, equity);
    rows.push(['minorities', minoritiesIn(tree, range(assets! + 1, root - 1))]);
    if (leases.length === 1) rows.push(['leases', leases[0]]);
    parts.set('debt', loans).set('leases', leases);
  } else if (kind === 'income') {
    rows.push(['result', result], ['rent', rentIn(tree, range(first, root))]);
    parts.set('value_change', valueChangesIn(lines));
  }
  return { rows: new Map(rows.flatMap(([role, row]) => (row === undefined ? [] : [[role, row]]))), parts, lines };
}
