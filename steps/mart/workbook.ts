// A workbook to model from: periods across, metrics down, and every figure a link to where it came from.
import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { Services } from '../../adapters/services.js';
import { type WorkbookSheet, writeWorkbook } from '../../adapters/workbook.js';
import { UsageError } from '../../domain/errors.js';
import { timeOf } from '../../domain/figures/asked-time.js';
import type { BreakdownTable } from '../../domain/figures/breakdown.js';
import { companiesFor } from '../../domain/figures/companies.js';
import { BREAKDOWN_KINDS, type Query } from '../../domain/figures/query.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { breakdownsIn, memberMeasuresOf } from '../figures/breakdowns.js';
import { figuresIn } from '../figures/figures.js';
import { peerTable } from '../figures/peers.js';
import { queryOf, type Span } from '../figures/request.js';
import { sectorOf } from '../figures/sector.js';
import { statementsOf } from '../figures/statements.js';
import { loadTemplateSheets } from '../figures/template.js';
import { type Mart, openMart } from './open.js';
import { comparablesSheet } from './workbook-comparables.js';
import { MemberSheet } from './workbook-members.js';
import { MetricSheet } from './workbook-metrics.js';
import { rowSheets } from './workbook-rows.js';
import { SourceSheet } from './workbook-sources.js';
import { type LinkTo, statementSheet } from './workbook-statements.js';
import { templateSheet } from './workbook-template.js';

interface WorkbookRequest {
  company?: string;
  group?: string;
  currency?: string;
  basis?: Span;
}

const ALL_SPANS = ['quarter', 'ytd', 'year', 'r12'] as const;
const SHEETS: [name: string, span: Span][] = [
  ['Quarters', 'quarter'],
  ['Year to date', 'ytd'],
  ['Years', 'year'],
];

/** A company's whole history on a span. `asked` is the workbook's query. */
const historyOf = (asked: Query, id: string, basis: Span): Query => ({
  ...asked,
  companies: [id],
  groups: [],
  ...timeOf({ history: true, basis }, false),
});

/** Every period's members, as reported: flows by quarter and to date, and balances once. */
async function membersOf(mart: Mart, asked: Query, id: string): Promise<BreakdownTable[]> {
  const on = async (basis: Span) =>
    (await breakdownsIn(mart, { ...historyOf(asked, id, basis), measures: [], currency: null })).tables;
  return [...(await on('quarter')), ...(await on('ytd')).filter(({ basis }) => basis !== 'instant')];
}

/** The statements on the chosen span, and then the flows of whole years. */
async function statementSheets(services: Services, id: string, span: Span, linkTo: LinkTo): Promise<WorkbookSheet[]> {
  const chosen = await statementsOf(services, id, span, true);
  const years = span === 'year' ? [] : await statementsOf(services, id, 'year', true);
  return [
    ...chosen.map((sheet) => statementSheet(sheet, id, linkTo)),
    ...years
      .filter(({ statement }) => statement !== 'balance')
      .map((sheet) => statementSheet(sheet, id, linkTo, 'years')),
  ];
}

/** The same on the template. */
async function templateSheets(services: Services, id: string, span: Span, linkTo: LinkTo): Promise<WorkbookSheet[]> {
  const sheetsOn = await loadTemplateSheets(services, id, true);
  const years = span === 'year' ? [] : sheetsOn('year').filter(({ statement }) => statement === 'income');
  return [
    ...sheetsOn(span).map((sheet) => templateSheet(sheet, id, linkTo)),
    ...years.map((sheet) => templateSheet(sheet, id, linkTo, 'years')),
  ];
}

/** A figure links to its page at the report's own URL, or else in the web page at `origin`. */
async function linksOf(services: Services, origin: string): Promise<LinkTo> {
  const stored = await (await services.db())<{ id: string; url: string }[]>`
    select id, url from raw.reports where url ~ '^https?://'`;
  const urls = new Map(stored.map(({ id, url }) => [id, url]));
  return (place, otherwise) =>
    place && urls.has(place.report_id)
      ? `${urls.get(place.report_id)}#page=${place.page}`
      : `${origin}/#company?${new URLSearchParams(otherwise).toString()}`;
}

/** A company's or a group's workbook, as the file's bytes. Only one company's figures are held at a time. */
export async function analystWorkbook(
  services: Services,
  { company, group, currency, basis = 'quarter' }: WorkbookRequest,
  origin: string,
): Promise<AsyncIterable<Uint8Array>> {
  if (company && group) throw new UsageError('Give a company or a group, not both.');
  const whose = { company: company ? [company] : [], group: group ? [group] : [] };
  const mart = await openMart(services);
  const asked = await queryOf(services, { ...whose, history: true, currency });
  const { known, periods } = await sectorOf(mart);
  const companies = companiesFor(asked, known, periods);

  const [measures, linkTo] = [measuresOf(services.catalogue), await linksOf(services, origin)];
  const metricSheets = new Map(SHEETS.map(([name, span]) => [span, new MetricSheet(name, measures, linkTo)]));
  const memberSheets = BREAKDOWN_KINDS.map((kind) => new MemberSheet(kind, memberMeasuresOf(services), linkTo));
  const sources = new SourceSheet(measures, linkTo);
  for (const { company_id: id, company: name } of companies) {
    const questions = ALL_SPANS.map((span) => ({ query: historyOf(asked, id, span), alsoChange: 'year' as const }));
    const cellsBySpan = (await figuresIn(mart, questions)).map(({ cells }) => cells);
    for (const [at, span] of ALL_SPANS.entries()) {
      await letOthersRun();
      metricSheets.get(span)?.add(name, cellsBySpan[at]!);
    }
    sources.add(name, cellsBySpan.flat());
    const tables = await membersOf(mart, asked, id);
    for (const sheet of memberSheets) sheet.add(id, tables);
  }

  return writeWorkbook([
    ...[...metricSheets.values()].map((own) => own.sheet()),
    ...(company
      ? await statementSheets(services, companies[0]!.company_id, basis, linkTo)
      : [comparablesSheet(await peerTable(services, { group, currency }), measures, linkTo)]),
    ...(company ? await templateSheets(services, companies[0]!.company_id, basis, linkTo) : []),
    ...memberSheets.flatMap((own) => own.sheet() ?? []),
    sources.sheet(),
    ...(company ? await rowSheets(mart, companies[0]!.company_id, linkTo) : []),
  ]);
}
