import { fileName } from '../domain/display/format.js';
import type { EvidenceKey, Figure, Figures } from '../domain/figures/cell.js';
import type { StatementSheet } from '../domain/figures/statement.js';
import { groupBy } from '../domain/lists.js';
import type { CompanyHistory } from '../domain/mart/types.js';
import { fileUrl, get } from './api.js';
import { lineChart } from './charts.js';
import { isOnSheet, metricSheet, statementSheet } from './company-sheets.js';
import { download, h, linkButton, notice, select, table } from './dom.js';
import { showEvidence, showPage } from './evidence.js';
import { change, exact, legend, linkTo, metricOf, metrics, place, remember } from './figures.js';
import { language, nameOf, quarterOf, say } from './words.js';

/** Opens the figure or page that a workbook's link names, once. */
function followLink(id: string, name: string): void {
  const { figure, page } = place().params;
  remember({ figure: undefined, page: undefined });
  const [period_end, metric, basis, price_date] = figure?.split(',') ?? [];
  const [reportId, ...numbers] = page?.split(',') ?? [];
  if (basis) void showEvidence({ company_id: id, period_end, metric, basis, price_date } as EvidenceKey);
  else if (reportId) showPage(name, encodeURIComponent(reportId), Number(numbers[0]), numbers.slice(1).map(Number));
}

function charts(facts: Figure[], isByYear: boolean): HTMLElement {
  const byMetric = groupBy(facts, ({ metric }) => metric);
  const shown = metrics.filter(({ key }) => byMetric.has(key));
  return h(
    'div',
    { class: 'charts' },
    shown.map((metric) => lineChart(metric, byMetric.get(metric.key)!, [facts[0]!, facts.at(-1)!], isByYear ? 4 : 1)),
  );
}

function documents({ reports, restatements }: CompanyHistory): Node[] {
  return [
    h('h2', {}, say('reports')),
    table(
      [['Period'], [say('type')], [say('language'), 'wide'], [say('pages'), 'number wide'], [say('file')]],
      reports.map((report) => [
        report.period_end && quarterOf(report.period_end),
        nameOf(report.type ?? ''),
        report.language,
        report.page_count,
        linkButton(fileName(report.source), () => showPage(fileName(report.source), report.id, 1)),
      ]),
    ),
    h('h2', {}, say('restatements')),
    restatements.length === 0
      ? h('p', { class: 'soft' }, say('no_later_report_prints'))
      : table(
          [
            ['Period'],
            [say('metric')],
            [say('first_printed'), 'number'],
            [say('restated'), 'number'],
            [say('in_report')],
          ],
          restatements.map((own) => [
            quarterOf(own.period_end),
            linkButton(`${metricOf(own.metric).name[language()]}, ${nameOf(own.basis).toLowerCase()}`, () =>
              showEvidence(own),
            ),
            exact({ ...own, value: own.original_value }),
            exact({ ...own, value: own.restated_value }),
            quarterOf(own.restated_in),
          ]),
        ),
  ];
}

export async function companyView(): Promise<Node[]> {
  const { id = '', basis = 'quarter', tab = 'sheet' } = place().params;
  const isByYear = basis === 'year';
  const path = `/companies/${encodeURIComponent(id)}`;
  const history = await get<CompanyHistory>(path);
  const { name, reports } = history;
  if (history.facts.length + reports.length === 0) return [notice(name, say('none_reports_read_yet'))];
  followLink(id, name);

  const { cells } = await get<Figures>('/figures', { company: id, history: 'true', basis });
  const facts = cells.filter(isOnSheet).sort((a, b) => a.period_end.localeCompare(b.period_end));
  const nothing = [h('p', { class: 'soft' }, say('nothing_read_such_period'))];
  async function statements(): Promise<Node[]> {
    const shown = (await get<StatementSheet[]>(`${path}/statements`, { basis })).flatMap(statementSheet);
    return shown.length ? [...shown, h('p', { class: 'soft' }, say('statement_legend'))] : nothing;
  }
  const tabs: Record<string, [string, () => Node[] | Promise<Node[]>]> = {
    sheet: [
      say('figures'),
      () => (facts.length ? [metricSheet(cells, isByYear), legend(say('split_legend'))] : nothing),
    ],
    statements: [say('statements'), statements],
    charts: [say('charts'), () => (facts.length ? [charts(facts, isByYear)] : nothing)],
    reports: [say('reports'), () => documents(history)],
  };
  const excel: HTMLElement = h(
    'button',
    { onclick: () => download(fileUrl('/workbook', { company: id, basis }), `${name}.xlsx`, excel) },
    'Excel',
  );
  const bases = ['quarter', 'year', 'ytd', 'r12'].map((key): [string, string] => [key, nameOf(key)]);
  const link = (key: string, text: string) =>
    h(
      'a',
      {
        href: linkTo('company', { ...place().params, tab: key }),
        'aria-current': key === tab && 'page',
        'data-focus': key,
      },
      text,
    );
  return [
    h(
      'div',
      { class: 'bar' },
      h('h1', {}, name),
      select(say('periods'), bases, basis, (key) => change({ basis: key })),
      excel,
    ),
    h(
      'nav',
      { class: 'tabs', 'aria-label': name },
      Object.entries(tabs).map(([key, [text]]) => link(key, text)),
    ),
    ...(await (tabs[tab] ?? tabs.sheet!)[1]()),
  ];
}
