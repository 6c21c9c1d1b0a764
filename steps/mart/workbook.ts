// A workbook to model from: periods across, metrics down, and every figure a link to where it came from.
import type { Services } from '../../adapters/services.js';
import { type WorkbookCell, type WorkbookSheet, writeWorkbook } from '../../adapters/workbook.js';
import { UsageError } from '../../domain/errors.js';
import { fileName, unitLabel } from '../../domain/display/format.js';
import { groupBy, unique } from '../../domain/lists.js';
import type { Fact, StatementSheet } from '../../domain/mart/types.js';
import { factMeasuresOf, type Measure } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import { membersOf } from '../companies/groups.js';
import { allCompanies, requireCompany } from '../companies/list.js';
import { statementsOf } from './comparison.js';
import { monthsColumn } from './facts.js';
import { freshMarts } from './fresh.js';

type DatedFact = Fact & { months: number | null };
type LinkTo = (place: { report_id: string | null; page: number | null }, otherwise: Record<string, string>) => string;

const FORMATS = {
  money: '#,##0.0',
  money_per_share: '#,##0.00',
  percent: '0.0%',
  multiple: '0.0"x"',
  years: '0.0',
  sqm: '#,##0',
  count: '#,##0',
  shares: '#,##0',
};
const DIVISORS: Partial<Record<Measure['unit'], number>> = { money: 1e6, percent: 100 };
const TITLES = { income: 'Income statement', balance: 'Balance sheet', cash_flow: 'Cash flow' };
const BASES = { quarter: 'Quarter', ytd: 'Year to date', r12: 'Rolling 12 months', instant: '' };

function figureCell(fact: Fact, { unit }: Measure, linkTo: LinkTo, value = fact.split_adjusted_value): WorkbookCell {
  const { company_id, period_end, metric, basis, flags } = fact;
  const where = fact.page ? `${fact.report && fileName(fact.report)}, page ${fact.page}` : fact.origin;
  return {
    value: Number((value / (DIVISORS[unit] ?? 1)).toPrecision(14)),
    format: flags.length ? `[Red]${FORMATS[unit]}` : FORMATS[unit],
    link: linkTo(fact, { id: company_id, figure: [period_end, metric, basis].join() }),
    tip: [where, ...flags].join('; '),
  };
}

function metricSheet(name: string, facts: DatedFact[], measures: Measure[], linkTo: LinkTo): WorkbookSheet {
  const ends = unique(facts.map(({ period_end }) => period_end)).sort();
  const rows = [...groupBy(facts, ({ company }) => company)].flatMap(([company, own]) =>
    measures.flatMap((measure) =>
      // A change of currency starts a new row.
      [
        ...groupBy(
          own.filter(({ metric }) => metric === measure.key),
          ({ currency }) => currency,
        ),
      ].map(([currency, series]) => [
        company,
        measure.name.en,
        unitLabel(measure.unit, currency) || currency,
        ...ends.map((end) => {
          const fact = series.find(({ period_end }) => period_end === end);
          return fact ? figureCell(fact, measure, linkTo) : null;
        }),
      ]),
    ),
  );
  return {
    name,
    rows: [['Company', 'Metric', 'Unit', ...ends.map((date) => ({ date }))], ...rows],
    frozen: [1, 3],
    widths: [24, 48, 11],
  };
}

function statementSheet({ statement, columns, rows }: StatementSheet, id: string, linkTo: LinkTo): WorkbookSheet {
  const currencies = columns.map((_, at) => rows.find(({ cells }) => cells[at])?.cells[at]?.currency);
  const body = rows.map(({ label, cells }) => [
    label,
    ...cells.map(
      (cell) =>
        cell && {
          value: cell.value / 1e6,
          format: FORMATS.money,
          tip: `page ${cell.page}`,
          link: linkTo(cell, { id, page: [cell.report_id, cell.page, ...cell.box].join() }),
        },
    ),
  ]);
  const head = [
    ['As reported', ...columns.map(({ period_end }) => ({ date: period_end }))],
    [null, ...columns.map(({ basis }, at) => [`M${currencies[at] ?? ''}`, BASES[basis]].filter(Boolean).join(', '))],
  ];
  return { name: TITLES[statement], rows: [...head, ...body], frozen: [2, 1], widths: [52, ...columns.map(() => 19)] };
}

/** A company's or a group's workbook. A figure links to its page at the report's own URL, or else in the web page at `origin`. */
export async function analystWorkbook(
  services: Services,
  { company, group }: { company?: string; group?: string },
  origin: string,
): Promise<Buffer> {
  if (company && group) throw new UsageError('Give a company or a group, not both.');
  const sql = await freshMarts(services);
  const known = await allCompanies(sql);
  const ids = (company ? [await requireCompany(sql, company)] : group ? membersOf(known, group) : known).map(
    ({ id }) => id,
  );
  const facts = await sql<DatedFact[]>`
    select *, ${monthsColumn(sql)} from marts.metric_facts
    where company_id = any (${ids}::text[]) order by company, period_end, metric, basis`;
  const urls = new Map(
    (await sql<{ id: string; url: string }[]>`select id, url from raw.reports where url ~ '^https?://'`).map(
      ({ id, url }) => [id, url],
    ),
  );
  const linkTo: LinkTo = ({ report_id, page }, otherwise) =>
    urls.has(report_id ?? '')
      ? `${urls.get(report_id!)}#page=${page}`
      : `${origin}/#company?${new URLSearchParams(otherwise).toString()}`;

  const measures = factMeasuresOf(services.catalogue);
  const isYear = ({ basis, months }: DatedFact) => basis === 'ytd' && months! >= 12;
  const yearEnds = new Set(facts.filter(isYear).map(({ company_id, period_end }) => `${company_id} ${period_end}`));
  const on = (basis: string) => facts.filter((fact) => fact.basis === basis || fact.basis === 'instant');
  const years = facts.filter(
    (fact) => isYear(fact) || (fact.basis === 'instant' && yearEnds.has(`${fact.company_id} ${fact.period_end}`)),
  );
  const sources = facts.flatMap((fact) => {
    const measure = measures.find(({ key }) => key === fact.metric);
    if (!measure) return [];
    const page = fact.page ? { value: fact.page, format: '0' } : null;
    return [
      [
        fact.company,
        measure.name.en,
        quarterLabel(fact.period_end),
        fact.basis,
        figureCell(fact, measure, linkTo, fact.value),
        fact.origin,
        fact.report && fileName(fact.report),
        page,
        fact.label,
        fact.printed,
        fact.proof,
        fact.flags.join('; '),
      ],
    ];
  });
  const sourceHead = [
    'Company',
    'Metric',
    'Period',
    'Basis',
    'Value',
    'Origin',
    'Report',
    'Page',
    'Label',
    'Printed',
    'Proof',
    'Flags',
  ];
  return writeWorkbook([
    metricSheet('Quarters', on('quarter'), measures, linkTo),
    metricSheet('Year to date', on('ytd'), measures, linkTo),
    metricSheet('Years', years, measures, linkTo),
    ...(company ? await statementsOf(services, company) : []).map((sheet) => statementSheet(sheet, ids[0]!, linkTo)),
    {
      name: 'Sources',
      rows: [sourceHead, ...sources],
      frozen: [1, 2],
      widths: [24, 48, 9, 9, 14, 12, 34, 6, 44, 12, 11, 50],
    },
  ]);
}
