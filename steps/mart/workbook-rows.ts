// Every printed row of one company, with periods across.
import { GENERAL, type WorkbookCell, type WorkbookSheet } from '../../adapters/workbook.js';
import { unitLabel } from '../../domain/display/format.js';
import {
  linesOf,
  measureOfSeries,
  periodsOf,
  rowName,
  rowsOfFacts,
  type SeriesFact,
  shownUnit,
} from '../../domain/figures/printed-rows.js';
import { onSpan, seriesFactsOf } from '../series/rows.js';
import type { Mart } from './open.js';
import { FORMATS, shownValue, withMarks } from './workbook-cells.js';
import type { LinkTo } from './workbook-statements.js';

const SHEETS = [
  ['Rows, quarters', 'quarter'],
  ['Rows, year to date', 'ytd'],
  ['Rows, rolling 12 months', 'r12'],
] as const;

function cellOf(fact: SeriesFact, linkTo: LinkTo): WorkbookCell {
  const { company_id, period_end, series_id, basis, report_id, page, unit, origin, flags } = fact;
  const format = unit === 'other' ? GENERAL : withMarks(FORMATS[unit], origin === 'corrected' ? ['corrected'] : []);
  const place = report_id && page && origin !== 'derived' ? { report_id, page } : null;
  return {
    value: shownValue(fact.value, measureOfSeries(fact)),
    format: flags.length ? `[Red]${format}` : format,
    tip: [place && `page ${place.page}`, origin !== 'reported' && origin, ...flags].filter(Boolean).join('; '),
    link: linkTo(place, { id: company_id, tab: 'rows', figure: [period_end, series_id, basis].join() }),
  };
}

function rowSheet(name: string, facts: SeriesFact[], linkTo: LinkTo): WorkbookSheet {
  const rows = rowsOfFacts(facts);
  const periods = periodsOf(rows);
  const body = rows
    .flatMap((row) => linesOf(row, periods))
    .map((line) => [
      rowName(line),
      line.table_title,
      line.scope,
      unitLabel(shownUnit(line.unit), line.currency),
      ...line.cells.map((fact) => (fact ? cellOf(fact, linkTo) : null)),
    ]);
  return {
    name,
    rows: [['Row', 'Table', 'Scope', 'Unit', ...periods.map((date) => ({ date }))], ...body],
    frozen: [1, 1],
    widths: [52, 32, 8, 12, ...periods.map(() => 13)],
  };
}

/** A sheet for each span that the company prints. Balances are in all of them. */
export async function rowSheets(mart: Mart, companyId: string, linkTo: LinkTo): Promise<WorkbookSheet[]> {
  const facts = await seriesFactsOf(mart, companyId);
  const printed = SHEETS.filter(([, span]) => facts.some(({ basis }) => basis === span));
  const sheets = printed.length || facts.length === 0 ? printed : [SHEETS[0]];
  return sheets.map(([name, span]) => rowSheet(name, onSpan(facts, span), linkTo));
}
