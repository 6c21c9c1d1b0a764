import type { Services } from '../adapters/services.js';
import { formatNumber, unitLabel } from '../domain/display/format.js';
import {
  linesOf,
  periodsOf,
  type PrintedRow,
  rowName,
  type SeriesFact,
  shownUnit,
} from '../domain/figures/printed-rows.js';
import { quarterLabel } from '../domain/periods.js';
import { type ExportFormat, fileOf } from '../steps/mart/export.js';
import { printedRows, type RowRequest, rowTable } from '../steps/series/rows.js';
import { printJson, printTable, tell } from './output.js';

type Options = RowRequest & { json?: boolean; format?: ExportFormat; periods: number };

const isMarked = ({ origin, flags }: SeriesFact) => origin === 'derived' || origin === 'corrected' || flags.length > 0;

function printAcross(rows: PrintedRow[], count: number): void {
  const all = periodsOf(rows);
  const periods = all.slice(-count);
  const isOnePerQuarter = new Set(periods.map(quarterLabel)).size === periods.length;
  const headings = isOnePerQuarter ? periods.map(quarterLabel) : periods;
  const lines = rows.flatMap((row) => linesOf(row, periods));
  const textOf = (fact?: SeriesFact) =>
    fact && `${formatNumber(fact.value, shownUnit(fact.unit))}${isMarked(fact) ? '*' : ''}`;
  printTable(
    lines.map((line) => ({
      table: [line.table_title?.slice(0, 32), line.scope !== 'group' && `(${line.scope})`].filter(Boolean).join(' '),
      row: rowName(line).slice(-56),
      unit: unitLabel(shownUnit(line.unit), line.currency),
      basis: line.basis,
      ...Object.fromEntries(headings.map((heading, at) => [heading, textOf(line.cells[at])])),
      page: line.cells.findLast((fact) => fact?.page)?.page,
    })),
  );
  if (lines.some(({ cells }) => cells.some((fact) => fact && isMarked(fact))))
    tell('* Derived, corrected or flagged. --json says which.');
  if (all.length > count) tell(`These are the latest periods. --periods ${all.length} shows them all.`);
}

export async function rows(services: Services, company: string, words: string[], options: Options): Promise<void> {
  const { json, format, periods, ...request } = options;
  const found = await printedRows(services, company, { ...request, words: words.join(' ') });
  if (json) return found.rows.flatMap(({ facts }) => facts).forEach(printJson);
  if (format) return void process.stdout.write(await fileOf(rowTable(found), format));
  if (found.rows.length) return printAcross(found.rows, periods);
  tell(
    words.length
      ? `No row of ${found.company} was found with "${words.join(' ')}". Try fewer words, in the report's language.`
      : `No rows of ${found.company} are stored. \`kvartal reread\` keeps those of reports that an earlier release read.`,
  );
}
