// Tells from its sums what kind of statement a tree is, and which rows it spans.
import type { ListName } from '../../language/list-names.js';
import { says } from '../../language/word-lists.js';
import { maxBy } from '../../lists.js';
import { isExact, matchLabel } from '../labels/labels.js';
import type { Row, Tree } from './tree.js';

export type StatementKind = 'income' | 'balance' | 'cash_flow';

export interface Outline {
  kind: StatementKind;
  first: number;
  /** The row that it leads to: the result, the total of equity and liabilities, or the last cash flow. */
  root: number;
  /** In a balance sheet, the total of the assets. */
  assets?: number;
  /** In an income statement, the net profit. */
  result?: number;
}

/** True when a row's own label names the metric that has a role. */
export function namesRole({ label, reading }: Row, role: string, ignored?: Set<string>): boolean {
  const { lexicon, terms } = reading.context;
  const read = lexicon.read(label);
  const match = read.cued.length ? matchLabel(lexicon, read, { unit: read.unit, terms, ignored }) : undefined;
  return isExact(match) && match.metric.role === role;
}

const rowsSaying = (tree: Tree, list: ListName, from: number): number[] =>
  [...tree.rows.keys()].filter((row) => row >= from && says(tree.rows[row]!.label, list));

const firstUnder = (tree: Tree, row: number): number => Math.min(row, ...tree.under(row));

/** Total assets is the sum that equals equity and liabilities, whatever it is called. */
function balanceIn(tree: Tree, from: number): Outline | undefined {
  const isEquity = ({ label, printed }: Row) =>
    says(label, 'equity') || (printed.firstUnderHeading && says(printed.heading.split('\n').at(-1)!, 'equity'));
  const equity = [...tree.rows.keys()].filter((row) => row >= from && isEquity(tree.rows[row]!));
  const liabilities = rowsSaying(tree, 'liabilities', from);
  const stated = rowsSaying(tree, 'assets_total', from);
  const totals = [...tree.rows.keys()].filter((row) => row >= from && (tree.sumOf(row) ?? tree.rows[row]!.saysTotal));
  const pairs = totals.flatMap((assets) => {
    const isAssets = stated.length ? stated.includes(assets) : liabilities.some((row) => row > assets);
    const root = totals.find(
      (row) => row > assets && equity.some((own) => own > assets && own < row) && tree.areEqual(assets, row),
    );
    const isProved = root !== undefined && [assets, root].some((row) => tree.under(row).length > 1);
    const holdsEquity = equity.some(
      (row) => row <= assets && row >= firstUnder(tree, assets) && !says(tree.rows[row]!.label, 'equity_holdings'),
    );
    return isAssets && isProved && !holdsEquity ? { assets, root } : [];
  });
  const [pair] = pairs;
  const outermost = pair && maxBy(pairs, (other) => (other.assets < pair.root ? other.assets : -1));
  return outermost && { kind: 'balance', first: firstUnder(tree, outermost.assets), ...outermost };
}

/** Net profit is what follows tax, with any discontinued operations, before it is split between owners. */
function resultIn(tree: Tree, from: number): number | undefined {
  const isPartial = (row: number) =>
    ['continuing', 'discontinued', 'before_tax', 'tax'].some((list) => says(tree.rows[row]!.label, list));
  const isNamed = (row: number) => namesRole(tree.rows[row]!, 'result');
  const totals = tree.sums.filter(({ total, isBreakdown }) => total >= from && !isBreakdown).map(({ total }) => total);
  const taxes = rowsSaying(tree, 'tax', from).filter((row) => !says(tree.rows[row]!.label, 'comprehensive'));
  const beforeTax = rowsSaying(tree, 'before_tax', from)[0];
  const start = taxes.find((row) => row > (beforeTax ?? 0)) ?? beforeTax;
  // Zeros prove nothing, so a result of zero is known by its name.
  const zeros = [...tree.rows.keys()].filter(
    (row) => row >= from && tree.rows[row]!.cells.every((cell) => cell?.value === 0) && isNamed(row),
  );
  const after = [...totals, ...zeros].filter((row) => row > (start ?? 0) && !isPartial(row));
  // A note on fees or costs may have a row about tax too.
  const isOfIncome = beforeTax !== undefined || rowsSaying(tree, 'revenue', from).length > 0;
  const isResult = (row: number) => {
    const { label } = tree.rows[row]!;
    const parts = tree.under(row);
    const followsTax = isOfIncome && parts.some((part) => taxes.includes(part)) && parts.some((part) => part < start!);
    return isNamed(row) || (followsTax && !says(label, 'comprehensive') && !says(label, 'parent_owners'));
  };
  const result = start === undefined ? after.findLast(isNamed) : after.find(isResult);
  if (result === undefined) return undefined;
  const addsDiscontinued = (row: number) =>
    tree.sumOf(row)?.parts.some((part) => part.row > result && says(tree.rows[part.row]!.label, 'discontinued')) &&
    tree.sumOf(row)!.parts[0]!.row === result;
  return after.find(addsDiscontinued) ?? result;
}

function incomeIn(tree: Tree, from: number): Outline | undefined {
  const result = resultIn(tree, from);
  // With no tax, a statement may print no result after it, and a condensed one may stop sooner still.
  const isTotal = (row: number) => tree.under(row).length > 3;
  const lastTotal = tree.sums.findLast(
    ({ total }) => total >= from && isTotal(total) && says(tree.rows[firstUnder(tree, total)]!.label, 'revenue'),
  )?.total;
  const isUntaxed = result === undefined && rowsSaying(tree, 'tax', from).length === 0;
  const root = isUntaxed ? (rowsSaying(tree, 'before_tax', from).find(isTotal) ?? lastTotal) : result;
  if (root === undefined) return undefined;
  // A sum that cannot be followed, further up, does not end the statement.
  const revenue = rowsSaying(tree, 'revenue', from).find((row) => row < root);
  const first = Math.max(from, Math.min(firstUnder(tree, root), revenue ?? Infinity));
  const sums = tree.sums.filter(({ total, parts }) => total >= first && total <= root && parts.length > 1);
  return sums.length >= 2 ? { kind: 'income', first, root, result } : undefined;
}

function cashFlowIn(tree: Tree, from: number): Outline | undefined {
  const [operating] = rowsSaying(tree, 'operating_activities', from);
  const financing = rowsSaying(tree, 'financing_activities', from).find((row) => row > operating!);
  const root = financing && tree.sums.find(({ parts }) => parts.some(({ row }) => row === financing))?.total;
  if (operating === undefined || !financing) return undefined;
  const isProved = root ?? tree.sums.filter(({ total }) => total >= operating && total <= financing).length >= 2;
  return isProved ? { kind: 'cash_flow', first: firstUnder(tree, operating), root: root ?? financing } : undefined;
}

/** The statements in a tree, from the top. */
export function outlinesOf(tree: Tree, from = 0): Outline[] {
  const found = [balanceIn, incomeIn, cashFlowIn].flatMap((find) => find(tree, from) ?? []);
  // The result is also a row of a balance sheet and of a cash flow statement.
  const whole = found.filter((one) => !found.some((other) => other.first <= one.first && other.root > one.root));
  const [next] = whole.sort((a, b) => a.root - b.root);
  return next ? [next, ...outlinesOf(tree, next.root + 1)] : [];
}
