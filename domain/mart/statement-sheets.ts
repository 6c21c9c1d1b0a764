import { groupBy, maxBy } from '../lists.js';
import type { StatementCell, StatementSheet } from './types.js';
import type { Basis } from '../periods.js';
import { wordsOf } from '../text.js';

export type StatementLine = StatementCell &
  Pick<StatementSheet, 'statement'> & {
    label: string;
    position: number;
    is_total: boolean;
    period_end: string;
    basis: Basis;
  };

const ORDER = ['income', 'balance', 'cash_flow'] as const;

/** A report's rows, keyed by label and by which time that label is printed. */
function keyed(lines: StatementLine[]): [string, StatementLine][] {
  const seen = new Map<string, number>();
  return lines
    .toSorted((a, b) => a.position - b.position)
    .map((line) => {
      const label = wordsOf(line.label).join(' ');
      seen.set(label, (seen.get(label) ?? 0) + 1);
      return [`${label} ${seen.get(label)}`, line];
    });
}

/** Each period's own statements side by side. The latest gives the order, and a row that it lacks follows its old neighbour. */
export function statementSheets(lines: StatementLine[], preferred: Basis): StatementSheet[] {
  return ORDER.flatMap((statement) => {
    const periods = [
      ...groupBy(
        lines.filter((line) => line.statement === statement),
        ({ period_end }) => period_end,
      ),
    ].sort(([a], [b]) => a.localeCompare(b));
    const printed = periods.map(([, own]) => {
      const columns = groupBy(own, ({ report_id, basis }) => `${report_id} ${basis}`).values();
      return keyed(
        maxBy(
          columns,
          (column) => (column[0]!.basis === preferred ? 1000 : column[0]!.basis === 'r12' ? 0 : 500) + column.length,
        )!,
      );
    });
    const rows: [string, StatementLine][] = [];
    for (const column of printed.toReversed()) {
      let at = -1;
      for (const row of column) {
        const known = rows.findIndex(([key]) => key === row[0]);
        if (known < 0) rows.splice(++at, 0, row);
        else at = known;
      }
    }
    const cellOf = (key: string, column: [string, StatementLine][]) => {
      const line = column.find(([own]) => own === key)?.[1];
      return line
        ? {
            value: line.value,
            currency: line.currency,
            report_id: line.report_id,
            page: line.page,
            box: line.box,
            is_proved: line.is_proved,
          }
        : null;
    };
    if (rows.length === 0) return [];
    return {
      statement,
      columns: printed.map(([first]) => ({ period_end: first![1].period_end, basis: first![1].basis })),
      rows: rows.map(([key, { label, is_total }]) => ({
        label,
        is_total,
        cells: printed.map((column) => cellOf(key, column)),
      })),
    };
  });
}
