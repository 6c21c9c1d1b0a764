// What the rows on the claims side of a balance sheet are. A row that no list knows is never taken for nil.
import { says } from '../../language/word-lists.js';
import { labelOf } from './row-label.js';
import type { Tree } from './tree.js';

type Kind = 'loan' | 'lease' | 'loans_and_leases' | 'maybe_loan' | 'other' | 'unknown';

function kindOf(tree: Tree, root: number, row: number): Kind {
  const { label } = tree.rows[row]!;
  const over = tree.sums.find(({ total }) => total !== root && tree.under(total).includes(row));
  const section = over ? labelOf(tree, over.total) : '';
  if (says(label, 'loan') && says(label, 'loans_and_leases')) return 'loans_and_leases';
  if (says(label, 'lease_debt') && !says(label, 'lease_debt_look_alike')) return 'lease';
  if (says(label, 'not_a_loan')) return 'other';
  if (says(label, 'loan') || (says(section, 'loan') && !says(section, 'not_a_loan'))) return 'loan';
  if (!label || says(label, 'maybe_a_loan')) return 'maybe_loan';
  const isKnown = ['plain_liability', 'equity', 'minorities'].some((list) => says(label, list));
  return isKnown || says(section, 'not_a_loan') ? 'other' : 'unknown';
}

/** The rows after the equity that are no totals, each with its kind. */
function kindsIn(tree: Tree, root: number, equity: number | undefined): { row: number; kind: Kind }[] {
  const own = equity === undefined ? [] : [equity, ...tree.under(equity)];
  const rows = tree.leaves(root).filter((row) => !own.includes(row) && row > (equity ?? 0));
  const lastOfEquity = rows.findLast((row) => says(tree.rows[row]!.label, 'equity')) ?? -1;
  return rows.map((row) => {
    const kind = kindOf(tree, root, row);
    // Where equity has no total of its own, its rows come first.
    return { row, kind: kind === 'unknown' && equity === undefined && row < lastOfEquity ? 'other' : kind };
  });
}

/** The loans and the leases among the liabilities, if every row can be told to be one or not. */
export function liabilitiesIn(
  tree: Tree,
  root: number,
  equity: number | undefined,
): Record<'loans' | 'leases', number[]> {
  const all = kindsIn(tree, root, equity);
  const rowsOf = (wanted: Kind, open: Kind[]) =>
    all.some(({ row, kind }) => open.includes(kind) && tree.rows[row]!.cells.some((cell) => cell?.value))
      ? []
      : all.filter(({ kind }) => kind === wanted).map(({ row }) => row);
  return {
    loans: rowsOf('loan', ['loans_and_leases', 'maybe_loan', 'unknown']),
    leases: rowsOf('lease', ['loans_and_leases']),
  };
}

/** Another row that is a loan or has an unknown name, beside one that is taken for the debt, or for its section's. */
export function debtBeside(
  tree: Tree,
  { root, equity }: { root: number; equity: number | undefined },
  { row, column, isOfSection }: { row: number; column: number; isOfSection: boolean },
): number | undefined {
  const all = kindsIn(tree, root, equity);
  if (!all.some((own) => own.row === row)) return undefined;
  const section = tree.sums.find(({ parts }) => parts.some((part) => part.row === row));
  const isBeside = (other: number) => {
    if (!isOfSection) return true;
    if (section && section.total !== root && says(labelOf(tree, section.total), 'current_debt'))
      return tree.under(section.total).includes(other);
    return other > row && !says(tree.rows[other]!.label, 'long_debt');
  };
  return all.find(
    (other) =>
      other.row !== row &&
      (other.kind === 'loan' || other.kind === 'unknown') &&
      tree.rows[other.row]!.cells[column]?.value &&
      isBeside(other.row),
  )?.row;
}

/** The one row that is the minorities' equity. */
export function minoritiesIn(tree: Tree, claims: number[]): number | undefined {
  const rows = claims.filter((row) => {
    const { label, cells } = tree.rows[row]!;
    const isOther = says(label, 'minorities_look_alike') || says(label, 'parent_owners') || says(label, 'loan');
    return says(label, 'minorities') && !isOther && cells.some(Boolean);
  });
  return rows.length === 1 ? rows[0] : undefined;
}
