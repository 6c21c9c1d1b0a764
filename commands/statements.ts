import type { Services } from '../adapters/services.js';
import { amountLabel } from '../domain/display/format.js';
import type { TemplateCell, TemplateSheet } from '../domain/figures/template.js';
import type { Span } from '../steps/figures/request.js';
import { templateOf } from '../steps/figures/template.js';
import { print, printJson, printTable, tell } from './output.js';

interface Options {
  basis?: Span;
  periods: number;
  json?: boolean;
}

const TITLES = { income: 'Income statement', balance: 'Balance sheet' };

function printSheet({ statement, scale, decimals, columns, rows }: TemplateSheet, count: number): void {
  const digits = new Intl.NumberFormat('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const textOf = (cell?: TemplateCell | null) =>
    cell && `${digits.format(cell.value / scale)}${cell.origin === 'corrected' || cell.flags.length ? '*' : ''}`;
  const { currency } = columns.at(-1)!;
  const title = `${TITLES[statement]}, ${amountLabel(scale, currency)}`;
  const headings = columns.map((column) =>
    [
      column.period_end,
      column.months && `${column.months}m`,
      column.currency !== currency && column.currency,
      !column.is_proved && '(not proved)',
    ]
      .filter(Boolean)
      .join(' '),
  );
  printTable(
    rows.map(({ name, role, cells }) => ({
      [title]: `${{ line: '', other: '', detail: '· ', total: '= ' }[role]}${name.en}`,
      ...Object.fromEntries(headings.map((heading, at) => [heading, textOf(cells[at])] as const).slice(-count)),
    })),
  );
  print();
}

export async function statements(services: Services, company: string, options: Options): Promise<void> {
  const sheets = await templateOf(services, company, options.basis, true);
  if (options.json) return sheets.forEach(printJson);
  if (!sheets.length) return tell(`No income statement or balance sheet of "${company}" is stored for that span.`);
  for (const sheet of sheets) printSheet(sheet, options.periods);
  tell('An empty line was not found. * Corrected or flagged. --json gives the printed rows of each line.');
}
