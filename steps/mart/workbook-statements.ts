import type { WorkbookCell, WorkbookSheet } from '../../adapters/workbook.js';
import { amountLabel } from '../../domain/display/format.js';
import type { StatementCell, StatementSheet } from '../../domain/figures/statement.js';
import { scaled } from '../../domain/language/numbers.js';

export type LinkTo = (place: { report_id: string; page: number } | null, otherwise: Record<string, string>) => string;

const TITLES = { income: 'Income statement', balance: 'Balance sheet', cash_flow: 'Cash flow' };
const BASES = { quarter: 'Quarter', ytd: 'Year to date', r12: 'Rolling 12 months', instant: '' };

export const spanHeading = (
  { basis, months, currency, origin }: StatementSheet['columns'][number],
  scale: number,
): string =>
  [
    amountLabel(scale, currency),
    basis === 'ytd' && months === 12 ? 'Year' : BASES[basis],
    origin === 'comparative' && origin,
  ]
    .filter(Boolean)
    .join(', ');

/** A statement under the company's own labels, each number with its printed decimals. */
export function statementSheet(sheet: StatementSheet, id: string, linkTo: LinkTo, suffix?: string): WorkbookSheet {
  const { statement, scale, columns, rows } = sheet;
  const cellOf = (cell: StatementCell, isPercent: boolean): WorkbookCell => {
    const decimals = cell.decimals ? `.${'0'.repeat(cell.decimals)}` : '';
    const isInBrokenSum = cell.total_row !== null && !cell.is_proved;
    const tips = [
      `page ${cell.page}`,
      cell.sign < 0 && 'its total subtracts it',
      isInBrokenSum && 'its sum does not hold, so a cell is unread or misprinted',
    ];
    return {
      value: isPercent ? scaled(cell.shown, 0.01) : cell.shown,
      format: isPercent ? `0${decimals}%` : `${isInBrokenSum ? '[Red]' : ''}#,##0${decimals}`,
      tip: tips.filter(Boolean).join('; '),
      link: linkTo(cell, { id, page: [cell.report_id, cell.page, ...cell.box].join() }),
    };
  };
  const body = rows.flatMap(({ label, heading, unit, cells }) => [
    ...(heading ? [[heading]] : []),
    [label, ...cells.map((cell) => cell && cellOf(cell, unit === 'percent'))],
  ]);
  const spans = columns.map((column) => spanHeading(column, scale));
  return {
    name: [TITLES[statement], suffix].filter(Boolean).join(', '),
    rows: [['As reported', ...columns.map(({ period_end }) => ({ date: period_end }))], [null, ...spans], ...body],
    frozen: [2, 1],
    widths: [52, ...spans.map((span) => Math.max(19, span.length))],
  };
}
