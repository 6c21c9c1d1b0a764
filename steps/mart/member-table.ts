import type { WorkbookCell, WorkbookSheet } from '../../adapters/workbook.js';
import { fileName, unitLabel } from '../../domain/display/format.js';
import { BREAKDOWN_NAMES, type BreakdownTable, type Member } from '../../domain/figures/breakdown.js';
import { BREAKDOWN_KINDS } from '../../domain/figures/query.js';
import { groupBy, unique } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';

const COLUMNS = [
  ...['company', 'company_id', 'period_end', 'breakdown', 'split', 'member', 'from_date', 'to_date', 'metric', 'basis'],
  ...['months', 'value', 'currency', 'share', 'change', 'origin', 'proof', 'report', 'page'],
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
      };
      return Object.fromEntries(COLUMNS.map((column) => [column, own[column] ?? null]));
    }),
  );
  return { columns: COLUMNS, rows };
}

/** A sheet for each kind that has members, with periods across. A member keeps its row when its name drifts. */
export function memberSheets(
  tables: BreakdownTable[],
  measures: Measure[],
  cellOf: (member: Member, measure: Measure) => WorkbookCell,
): WorkbookSheet[] {
  return BREAKDOWN_KINDS.flatMap((kind): WorkbookSheet | [] => {
    const members = tables.filter(({ breakdown }) => breakdown === kind).flatMap((table) => table.members);
    const ends = unique(members.map(({ period_end }) => period_end)).sort();
    const latestFirst = members.toSorted((a, b) => b.period_end.localeCompare(a.period_end));
    const blocks = groupBy(latestFirst, (own) =>
      [own.company_id, own.metric, own.basis, own.currency, own.split].join(),
    );
    const rows = [...blocks]
      .sort(([a], [b]) => a.localeCompare(b))
      .flatMap(([, block]) => [...groupBy(block, ({ member_key }) => member_key).values()])
      .map((series) => {
        const { company, metric, member, basis, currency, split } = series[0]!;
        const measure = measures.find(({ key }) => key === metric)!;
        const unit = [unitLabel(measure.unit, currency), basis !== 'instant' && basis].filter(Boolean).join(', ');
        const cells = ends.map((end) => series.find(({ period_end }) => period_end === end));
        return [
          company,
          measure.name.en,
          member,
          unit,
          { value: split, format: '0' },
          ...cells.map((own) => (own ? cellOf(own, measure) : null)),
        ];
      });
    const head = ['Company', 'Metric', 'Member', 'Unit', 'Split', ...ends.map((date) => ({ date }))];
    return rows.length
      ? { name: BREAKDOWN_NAMES[kind].en, rows: [head, ...rows], frozen: [1, 3], widths: [24, 34, 30, 15, 6] }
      : [];
  });
}
