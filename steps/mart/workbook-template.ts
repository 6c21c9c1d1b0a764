import { addressOf, type WorkbookCell, type WorkbookSheet } from '../../adapters/workbook.js';
import type { TemplateCell, TemplateSheet } from '../../domain/figures/template.js';
import { scaled } from '../../domain/language/numbers.js';
import { type LinkTo, spanHeading } from './workbook-statements.js';

type Row = TemplateSheet['rows'][number];

const TITLES = { income: 'Template income', balance: 'Template balance' };
const HEADER_ROWS = 2;

/** The rows that a total adds in a column: the last total before it, and the summed lines since. */
function termsOf(rows: Row[], total: number, column: number): number[] {
  const above = [...rows.keys()].filter((at) => at < total && rows[at]!.side === rows[total]!.side);
  const opening = above.findLast((at) => rows[at]!.role === 'total' && rows[at]!.cells[column]) ?? -1;
  return above.filter((at) => at === opening || (at > opening && rows[at]!.cells[column]?.is_summed));
}

function tipOf({ origin, flags, printed_rows }: TemplateCell): string {
  const places = printed_rows.map(({ label, page }) =>
    page ? `${label}, page ${page}`.replace(/^, /, '') : `less ${label}`,
  );
  return [...(origin === 'corrected' ? [origin] : []), ...flags, ...places].join('; ');
}

/** A statement on the template. Its totals are formulas in every column that is proved. */
export function templateSheet(sheet: TemplateSheet, id: string, linkTo: LinkTo, suffix?: string): WorkbookSheet {
  const { statement, scale, decimals, columns, rows } = sheet;
  const format = `#,##0${decimals ? `.${'0'.repeat(decimals)}` : ''}`;
  function cellOf(cell: TemplateCell, row: number, column: number): WorkbookCell {
    const isSum = rows[row]!.role === 'total' && columns[column]!.is_proved;
    const terms = isSum ? termsOf(rows, row, column).map((at) => addressOf(HEADER_ROWS + at, column + 1)) : [];
    const { report_id, page, box } = cell.printed_rows.find((source) => source.page) ?? {};
    return {
      value: scaled(cell.value, 1 / scale),
      format: `${cell.flags.length ? '[Red]' : ''}${format}`,
      formula: isSum ? `SUM(${terms.join()})` : undefined,
      tip: tipOf(cell),
      link:
        report_id && page
          ? linkTo({ report_id, page }, { id, page: [report_id, page, ...(box ?? [])].join() })
          : linkTo(null, { id, tab: 'statements', layout: 'template' }),
    };
  }
  const spans = columns.map((column) => `${spanHeading(column, scale)}${column.is_proved ? '' : ', not proved'}`);
  return {
    name: [TITLES[statement], suffix].filter(Boolean).join(', '),
    rows: [
      ['On the template', ...columns.map(({ period_end }) => ({ date: period_end }))],
      ['An empty line was not found', ...spans],
      ...rows.map(({ name, role, cells }, row) => [
        role === 'detail' ? `    ${name.en}` : name.en,
        ...cells.map((cell, column) => cell && cellOf(cell, row, column)),
      ]),
    ],
    frozen: [HEADER_ROWS, 1],
    widths: [44, ...spans.map((span) => Math.max(19, span.length))],
  };
}
