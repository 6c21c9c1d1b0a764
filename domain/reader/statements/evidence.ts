// What a proved statement says about one of its cells.
import { says } from '../../language/word-lists.js';
import type { Metric } from '../../catalogue.js';
import { toShown } from '../../layout/geometry.js';
import type { TableReading } from '../tables/table-reading.js';
import { type Doubt, doubt, type SumTerm } from '../types.js';
import { debtBeside } from './claims.js';
import { labelOf } from './roles.js';
import { places, type Statement } from './statements.js';

export interface CellEvidence {
  /** The sum that it is in: the parts, then the total. */
  sum?: SumTerm[];
  /** -1 for a cost that is printed without its minus. */
  sign: number;
  isSuspect?: boolean;
  doubt?: Doubt;
}

/** The metric that a row is by its place in the sums. */
export function metricByRole(index: number, reading: TableReading): Metric | undefined {
  const [{ roles, context }, place] = [reading, places.get(reading)];
  const role =
    roles?.get(index) ?? [...(place?.statement.roles.rows ?? [])].find(([, row]) => row === place!.offset + index)?.[0];
  return role ? context.lexicon.rules.find(({ metric }) => metric.role === role)?.metric : undefined;
}

/** The label of a row, or the sub-heading of a total that has none. */
export function printedLabel(index: number, reading: TableReading): string {
  const place = places.get(reading);
  return place?.statement.tree.sumOf(place.offset + index)
    ? labelOf(place.statement.tree, place.offset + index)
    : reading.table.rows[index]!.label;
}

function roleDoubt(
  { kind, tree, roles, root }: Statement,
  row: number,
  column: number,
  { role, traits }: Metric,
): Doubt | undefined {
  const isNoLoan = (own: number) => says(tree.rows[own]!.label, 'not_a_loan') && tree.rows[own]!.cells[column]?.value;
  const other = traits.includes('without_leases') ? tree.under(row).find(isNoLoan) : undefined;
  if (other !== undefined) return doubt('doubtful', 'sum_holds_other_row', { label: labelOf(tree, other) });
  if (kind === 'cash_flow' && role === 'result') return doubt('unconfirmed', 'cash_flow_starts_from_part');
  const holder = roles.rows.get(role);
  const valueAt = (own: number) => tree.rows[own]!.cells[column]?.value;
  if (holder !== undefined && holder !== row && valueAt(holder) !== valueAt(row))
    return doubt('excluded', 'other_row_by_sums', { label: labelOf(tree, holder) });
  const parts = roles.parts.get(role)?.filter((part) => valueAt(part)) ?? [];
  if (parts.length > 1 && parts.includes(row)) return doubt('excluded', 'one_of_summed_parts');
  if (kind !== 'balance' || !traits.includes('without_leases')) return undefined;
  const place = { row, column, isOfSection: role !== 'debt' };
  const beside = debtBeside(tree, { root, equity: roles.rows.get('equity') }, place);
  return beside === undefined
    ? undefined
    : doubt('unconfirmed', 'other_row_may_be_part', { label: labelOf(tree, beside) });
}

export function evidenceOf(index: number, at: number, metric: Metric, table: TableReading): CellEvidence {
  const place = places.get(table);
  const column = place?.columns.indexOf(at) ?? -1;
  if (!place || column < 0) return { sign: 1 };
  const { statement } = place;
  const { tree } = statement;
  const row = place.offset + index;
  const proof = tree.proofOf(row, column);
  const terms = proof && [...proof.parts, { row: proof.total, sign: 1 }];
  const sum = terms?.flatMap(({ row: own, sign }): SumTerm | [] => {
    const { cells, reading } = tree.rows[own]!;
    const cell = cells[column];
    if (!cell) return [];
    return {
      label: labelOf(tree, own),
      printed: cell.text,
      sign,
      page: reading.page.number,
      box: toShown(cell.box, reading.page),
    };
  });
  return {
    sum,
    isSuspect: tree.isSuspect(row, column),
    sign:
      tree
        .sumsWith(row)
        .flatMap(({ parts }) => parts)
        .find((part) => part.row === row)?.sign ?? 1,
    doubt:
      roleDoubt(statement, row, column, metric) ??
      (tree.isSuspect(row, column) ? doubt('unconfirmed', 'sum_fails') : undefined),
  };
}
