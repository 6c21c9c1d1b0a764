// What a statement's rows are, by their place in its sums.
import { says } from '../../language/word-lists.js';
import { liabilitiesIn, minoritiesIn } from './claims.js';
import { namesRole, type Outline } from './outline.js';
import { labelOf } from './row-label.js';
import type { Tree } from './tree.js';

export { labelOf };

export interface Roles {
  /** The row that has each role. */
  rows: Map<string, number>;
  /** The rows that together make a whole which is not printed. */
  parts: Map<string, number[]>;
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
function valueChangesIn(tree: Tree, root: number): number[] {
  const textOf = (row: number) => `${tree.rows[row]!.printed.heading} ${tree.rows[row]!.label}`;
  const ofProperties = tree.leaves(root).filter((row) => {
    const { label } = tree.rows[row]!;
    const isOfProperties =
      says(label, 'properties') || (says(textOf(row), 'properties') && !says(textOf(row), 'not_investment_properties'));
    return isOfProperties && !says(label, 'not_investment_properties');
  });
  const parts = ['realised', 'unrealised'].map((list) =>
    ofProperties.filter((row) => says(tree.rows[row]!.label, list)),
  );
  const rows = parts.flat();
  return parts.every((own) => own.length === 1) && rows[0] !== rows[1] ? rows : [];
}

/** The roles in a statement. They are named in the metrics' seeds. */
export function rolesOf(tree: Tree, { kind, first, root, assets, result }: Outline): Roles {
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
    parts.set('value_change', valueChangesIn(tree, root));
  }
  return { rows: new Map(rows.flatMap(([role, row]) => (row === undefined ? [] : [[role, row]]))), parts };
}
