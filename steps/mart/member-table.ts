import { notesText } from '../../domain/ask/wording.js';
import { fileName } from '../../domain/display/format.js';
import type { BreakdownTable } from '../../domain/figures/breakdown.js';

const COLUMNS = [
  ...['company', 'company_id', 'period_end', 'breakdown', 'split', 'member', 'from_date', 'to_date', 'metric', 'basis'],
  ...['months', 'value', 'currency', 'share', 'change', 'origin', 'proof', 'report', 'page', 'notes'],
];

/** One row a member, in base units. */
export function memberTable(tables: BreakdownTable[]) {
  const rows = tables.flatMap(({ members }) =>
    members.map((member) => {
      const { source, change } = member;
      const own: Record<string, unknown> = {
        ...member,
        change: change?.difference,
        report: fileName(source!.report),
        page: source!.page,
        // No note of a member holds an amount, so its unit does not matter.
        notes: notesText(member, { unit: 'money' }, 'en').join('; ') || null,
      };
      return Object.fromEntries(COLUMNS.map((column) => [column, own[column] ?? null]));
    }),
  );
  return { columns: COLUMNS, rows };
}
