// The tools for what a company prints beyond the metrics: its rows and its statements.
import { z } from 'zod';
import { amountLabel } from '../../domain/display/format.js';
import { KvartalError } from '../../domain/errors.js';
import { periodsOf, rowName, rowValueText, type SeriesFact } from '../../domain/figures/printed-rows.js';
import type { StatementSheet } from '../../domain/figures/statement.js';
import { unique } from '../../domain/lists.js';
import { quarterLabel } from '../../domain/periods.js';
import { statementsOf } from '../../steps/figures/statements.js';
import { printedRows } from '../../steps/series/rows.js';
import { one, quarter, quarterOf, query } from './arguments.js';
import { joined, LEGEND, type PageText, pageTexts, spanText } from './compact.js';
import { offset, paged, pagingResult } from './limits.js';
import { tool } from './tool.js';

const time = {
  periods: z.number().int().min(1).max(40).default(4).describe('How many periods, counted back'),
  to: quarter.describe('The last quarter, such as 2025Q3. Leave out for the latest'),
};

/** The period ends that are asked for, and a note if there are earlier ones. */
function windowOf(ends: string[], { periods, to }: { periods: number; to?: string }) {
  const last = to && quarterOf(to, 'to');
  const upTo = unique(ends)
    .filter((end) => !last || quarterLabel(end) <= last)
    .sort();
  const earlier = upTo.length - periods;
  return {
    ends: upTo.slice(-periods),
    notes: earlier > 0 ? [`Earlier periods are left out: ${earlier}. Raise periods, or give to.`] : [],
  };
}

function factText(fact: SeriesFact, pageText: PageText): string {
  const { report_id, page, period_end, origin, flags } = fact;
  return joined(
    `${joined(fact.quarter, spanText(fact))}:`,
    rowValueText(fact),
    report_id && page !== null && pageText({ report_id, page }, period_end),
    origin !== 'reported' && origin,
    flags.length > 0 && `(flagged: ${flags.join('; ')})`,
  );
}

export const getRows = tool(
  'get_rows',
  {
    description: `Any row that a company's reports print, over time, found by its words. Use it for a figure that list_metrics lacks. Rows are the company's own, and are not comparable across companies. ${LEGEND}`,
    input: {
      company: one.company,
      words: z
        .string()
        .max(200)
        .optional()
        .describe("Each must be in the row's label, sub-heading or table title, in the report's language"),
      basis: query.basis,
      ...time,
      offset,
    },
    output: {
      company: z.string(),
      rows: z.array(z.object({ table: z.string(), label: z.string(), values: z.array(z.string()) })),
      notes: z.array(z.string()),
      ...pagingResult,
    },
  },
  async (services, { company, words, basis, ...request }) => {
    const found = await printedRows(services, company, { words, basis });
    const [{ ends, notes }, pageText] = [windowOf(periodsOf(found.rows), request), await pageTexts(services)];
    const rows = found.rows
      .map((row) => ({
        table: joined(row.table_title, row.scope !== 'group' && `(${row.scope})`),
        label: rowName(row),
        values: row.facts.filter(({ period_end }) => ends.includes(period_end)).map((own) => factText(own, pageText)),
      }))
      .filter(({ values }) => values.length);
    if (rows.length === 0) notes.push('No row fits. Try fewer words or the other language, or the tool search.');
    return { company: found.company, ...paged(rows, request.offset), notes };
  },
);

function headingOf({ columns, rows, scale }: StatementSheet, at: number, pageText: PageText): string {
  const column = columns[at]!;
  const cells = rows.flatMap((row) => row.cells[at] ?? []);
  return joined(
    quarterLabel(column.period_end),
    spanText(column),
    amountLabel(scale, column.currency),
    unique(cells.map((cell) => pageText(cell, column.period_end))).join(', '),
    column.origin !== 'reported' && column.origin,
    !cells.some(({ is_proved }) => is_proved) && '(its sums are not proved)',
  );
}

export const getStatement = tool(
  'get_statement',
  {
    description: `A company's income statement, balance sheet or cash flow statement as printed, with periods side by side. Amounts are in their column's unit, and figures per share are not adjusted for splits. A label that begins with "=" is a total. ${LEGEND}`,
    input: {
      company: one.company,
      statement: z.enum(['income', 'balance', 'cash_flow']),
      basis: query.basis.describe('A quarter by default. Many reports print a statement only for ytd'),
      ...time,
      offset,
    },
    output: {
      columns: z.array(z.string()),
      rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
      notes: z.array(z.string()),
      ...pagingResult,
    },
  },
  async (services, { company, statement, basis, ...request }) => {
    const sheet = (await statementsOf(services, company, basis, true)).find((own) => own.statement === statement);
    const { ends, notes } = windowOf(sheet?.columns.map(({ period_end }) => period_end) ?? [], request);
    if (!sheet || ends.length === 0)
      throw new KvartalError(
        'not_found',
        'No such statement is stored. Try another basis or to, or the tools get_rows and get_page.',
      );
    const shown = sheet.columns.flatMap(({ period_end }, at) => (ends.includes(period_end) ? at : []));
    const rows = sheet.rows
      .filter(({ cells }) => shown.some((at) => cells[at]))
      .map(({ label, heading, unit, is_total, cells }) => [
        joined(is_total && '=', heading && `${heading}:`, label, unit !== 'money' && `(${unit.replaceAll('_', ' ')})`),
        ...shown.map((at) => cells[at]?.shown ?? null),
      ]);
    const pageText = await pageTexts(services);
    return {
      columns: ['row', ...shown.map((at) => headingOf(sheet, at, pageText))],
      ...paged(rows, request.offset),
      notes,
    };
  },
);
