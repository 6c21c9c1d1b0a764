import { fileName } from '../domain/display/format.js';
import type { Audit, AuditedReport, ListedReport } from '../domain/mart/types.js';
import { get, remove } from './api.js';
import { fill, h, linkButton, notice, problem, table } from './dom.js';
import { openPanel, showPage } from './evidence.js';
import { exact, metricOf } from './figures.js';
import { language, nameOf, quarterOf, say } from './words.js';

const share = (part: number, whole: number): string => (whole ? `${part} ${say('of')} ${whole}` : '–');

function showDisagreements({ source, disagreements }: AuditedReport): void {
  const rows = disagreements.map((own) => {
    const place = (id: string, page: number, value: number) =>
      linkButton(exact({ ...own, value, currency: null }), () =>
        showPage(metricOf(own.metric).name[language()], id, page),
      );
    return [
      `${metricOf(own.metric).name[language()]}, ${quarterOf(own.period_end)}`,
      place(own.report_id, own.page, own.value),
      place(own.other_report_id, own.other_page, own.other_value),
    ];
  });
  openPanel(fileName(source), table([[say('metric')], [say('here'), 'number'], [say('other_report'), 'number']], rows));
}

/** The stored reports with their audit, the worst read first. */
export async function reportsView(): Promise<Node[]> {
  const [{ reports: audited, totals }, listed] = await Promise.all([
    get<Audit>('/audit'),
    get<ListedReport[]>('/reports'),
  ]);
  if (listed.length === 0) return [notice(say('no_reports_yet'))];
  const errors = h('div');
  const removeReport = ({ id, source }: ListedReport) =>
    confirm(say('confirm_removal', { file: fileName(source) })) &&
    remove(`/reports/${id}`, {}).then(
      () => dispatchEvent(new Event('martchange')),
      (error: unknown) => fill(errors, problem(error)),
    );
  const placeOf = ({ id }: ListedReport) => audited.findIndex(({ report_id }) => report_id === id);
  const rows = listed
    .toSorted((a, b) => placeOf(a) - placeOf(b))
    .map((report) => {
      const own = audited[placeOf(report)];
      const proved = report.proved_statements;
      const agreeing =
        own &&
        share(own.editions_agreeing + own.comparatives_agreeing, own.editions_compared + own.comparatives_compared);
      return [
        [
          linkButton(fileName(report.source), () => showPage(fileName(report.source), report.id, 1)),
          h(
            'div',
            { class: 'soft' },
            [
              report.company,
              report.period_end && quarterOf(report.period_end),
              report.is_property_report === false && say('not_property_company'),
            ]
              .filter(Boolean)
              .join(' · '),
          ),
        ],
        proved?.length
          ? proved.map(nameOf).join(', ')
          : h('span', { class: 'error' }, proved ? say('none') : say('not_read_by_version')),
        own?.arithmetic,
        own?.repeated,
        own?.single,
        own?.unresolved,
        own?.disagreements.length ? linkButton(agreeing!, () => showDisagreements(own)) : agreeing,
        h('button', { onclick: () => removeReport(report) }, say('remove')),
      ];
    });
  const values = totals.arithmetic + totals.repeated + totals.single;
  const summary = [
    [say('reports_with_proved_statements'), share(totals.proved, totals.reports)],
    [say('values_with_proof'), share(values - totals.single, values)],
    [say('editions_that_agree'), share(totals.editions_agreeing, totals.editions_compared)],
    [say('comparatives_that_agree'), share(totals.comparatives_agreeing, totals.comparatives_compared)],
  ];
  return [
    h('div', { class: 'bar' }, h('h1', {}, say('reports')), h('span', { class: 'soft' }, say('worst_read_come_first'))),
    h(
      'dl',
      {},
      summary.map(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]),
    ),
    errors,
    table(
      [
        [say('report')],
        [say('statements_add_up'), 'wide'],
        [say('by_arithmetic'), 'number wide'],
        [say('repeated_values'), 'number wide'],
        [say('single_values'), 'number wide'],
        [say('unresolved_values'), 'number wide'],
        [say('agree'), 'number'],
        ['', 'number'],
      ],
      rows,
    ),
  ];
}
