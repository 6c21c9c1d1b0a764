// A workbook to model from: periods across, metrics down, and every figure a link to where it came from.
import type { Services } from '../../adapters/services.js';
import { type WorkbookSheet, writeWorkbook } from '../../adapters/workbook.js';
import { notesText } from '../../domain/ask/wording.js';
import { fileName } from '../../domain/display/format.js';
import { UsageError } from '../../domain/errors.js';
import type { BreakdownTable } from '../../domain/figures/breakdown.js';
import { type Cell, type Figure, noteOn } from '../../domain/figures/cell.js';
import { groupBy } from '../../domain/lists.js';
import { type Measure, measuresOf } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import { breakdownsFor, memberMeasuresOf } from '../figures/breakdowns.js';
import { figuresFor } from '../figures/figures.js';
import { peerTable } from '../figures/peers.js';
import { breakdownQueryOf, type FigureRequest, queryOf, type Span } from '../figures/request.js';
import { statementsOf } from '../figures/statements.js';
import { memberSheets } from './member-table.js';
import { figureCell, figuresIn } from './workbook-cells.js';
import { comparablesSheet } from './workbook-comparables.js';
import { metricSheet } from './workbook-metrics.js';
import { type LinkTo, statementSheet } from './workbook-statements.js';

const SHEETS: [name: string, span: Span][] = [
  ['Quarters', 'quarter'],
  ['Year to date', 'ytd'],
  ['Years', 'year'],
];
const SOURCE_COLUMNS = {
  ...{ Company: 24, Metric: 48, Period: 9, Basis: 9, Value: 14, Origin: 12, Report: 34, Page: 6 },
  ...{ Label: 44, Printed: 12, Proof: 11, Flags: 50, 'Price date': 12, Notes: 50 },
};

/** Every figure once, as it is printed. */
function sourceSheet(cells: Cell[], measures: Measure[], linkTo: LinkTo): WorkbookSheet {
  const bySlot = groupBy(figuresIn(cells), (one) => [one.company, one.period_end, one.metric, one.basis].join());
  const rows = [...bySlot]
    .sort(([a], [b]) => a.localeCompare(b, 'sv'))
    .map(([, [own]]) => {
      const figure = own!;
      const { source, price_date, notes } = figure;
      const asPrinted = {
        ...figure,
        notes: notes.filter(({ code }) => code !== 'split_adjusted' && code !== 'converted'),
      };
      const measure = measures.find(({ key }) => key === figure.metric)!;
      return [
        ...[figure.company, measure.name.en, quarterLabel(figure.period_end), figure.basis],
        figureCell(
          figure,
          measure,
          linkTo,
          noteOn(figure, 'split_adjusted')?.as_printed ?? noteOn(figure, 'converted')?.amount,
        ),
        figure.origin,
        source && fileName(source.report),
        source && { value: source.page, format: '0' },
        ...[source?.label ?? null, source?.printed ?? null, figure.proof, figure.flags.join('; ')],
        price_date ? { date: price_date } : null,
        notesText(asPrinted, measure, 'en').join('; '),
      ];
    });
  const [head, widths] = [Object.keys(SOURCE_COLUMNS), Object.values(SOURCE_COLUMNS)];
  return { name: 'Sources', rows: [head, ...rows], frozen: [1, 2], widths };
}

/** Every period's members: flows by quarter and to date, and balances once. */
async function membersOf(services: Services, whose: FigureRequest): Promise<BreakdownTable[]> {
  const on = async (basis: Span) =>
    (await breakdownsFor(services, await breakdownQueryOf(services, { ...whose, history: true, basis }))).tables;
  return [...(await on('quarter')), ...(await on('ytd')).filter(({ basis }) => basis !== 'instant')];
}

const pageOf = ({ company_id, source }: Figure) => ({
  id: company_id,
  page: [source!.report_id, source!.page, ...source!.box].join(),
});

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

/** A company's or a group's workbook. A figure links to its page at the report's own URL, or else in the web page at `origin`. */
export async function analystWorkbook(
  services: Services,
  {
    company,
    group,
    currency,
    basis = 'quarter',
  }: { company?: string; group?: string; currency?: string; basis?: Span },
  origin: string,
): Promise<Buffer> {
  if (company && group) throw new UsageError('Give a company or a group, not both.');
  const whose = { company: company ? [company] : [], group: group ? [group] : [] };
  const cellsOn = new Map<Span, Cell[]>();
  for (const span of ['quarter', 'ytd', 'year', 'r12'] as const) {
    const query = await queryOf(services, { ...whose, history: true, basis: span, currency });
    cellsOn.set(span, (await figuresFor(services, query, { alsoChange: 'year' })).cells);
  }
  const stored = await (await services.db())<{ id: string; url: string }[]>`
    select id, url from raw.reports where url ~ '^https?://'`;
  const urls = new Map(stored.map(({ id, url }) => [id, url]));
  const linkTo: LinkTo = (place, otherwise) =>
    place && urls.has(place.report_id)
      ? `${urls.get(place.report_id)}#page=${place.page}`
      : `${origin}/#company?${new URLSearchParams(otherwise).toString()}`;

  const measures = measuresOf(services.catalogue);
  const id = company && cellsOn.get('quarter')![0]!.company_id;
  return writeWorkbook([
    ...SHEETS.map(([name, span]) => metricSheet(name, cellsOn.get(span)!, measures, linkTo)),
    ...(id
      ? await statementSheets(services, id, basis, linkTo)
      : [comparablesSheet(await peerTable(services, { group, currency }), measures, linkTo)]),
    ...memberSheets(await membersOf(services, whose), memberMeasuresOf(services), (member, measure) =>
      figureCell(member, measure, (place) => linkTo(place, pageOf(member))),
    ),
    sourceSheet([...cellsOn.values()].flat(), measures, linkTo),
  ]);
}
