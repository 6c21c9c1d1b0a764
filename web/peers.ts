import { unitLabel } from '../domain/format.js';
import { commonest, groupBy, median } from '../domain/lists.js';
import type { BriefFact, Peers } from '../domain/mart-types.js';
import type { Basis } from '../domain/periods.js';
import { fileUrl, get } from './api.js';
import { h, notice, problem, select } from './dom.js';
import { showEvidence } from './evidence.js';
import { basisPicker, change, linkTo, type MetricInfo, metrics, number, place, rounded, styleOf } from './figures.js';
import { language, nameOf, say } from './words.js';

const MAIN =
  'rental_income net_operating_income surplus_ratio income_from_property_management property_value occupancy_rate property_yield ltv interest_coverage average_interest_rate epra_nrv_per_share'.split(
    ' ',
  );

function exportPicker(): HTMLElement {
  const formats: [string, string][] = [
    ['', say('Export…', 'Exportera…')],
    ['xlsx', 'Excel (XLSX)'],
    ['csv', 'CSV'],
    ['excel-csv', say('CSV for Swedish Excel', 'CSV för svenskt Excel')],
    ['jsonl', 'JSON Lines'],
  ];
  const picker = select(say('Export', 'Exportera'), formats, '', (format) => {
    picker.value = '';
    fileUrl('/export', { format }).then(
      (href) => h('a', { href, download: `kvartal.${format.replace('excel-', '')}` }).click(),
      (error: unknown) => picker.after(problem(error)),
    );
  });
  return picker;
}

/** The change on last year: in points for ratios, else in percent. */
function yearOnYear(
  { derived_yoy_change: points, derived_yoy_change_pct: percent }: BriefFact,
  { unit }: MetricInfo,
): string {
  if (points === null) return '\u00a0';
  if (unit === 'percent') return `${number(points, 1, true)} ${say('pp', 'p.e.')}`;
  return unit === 'multiple' || unit === 'years'
    ? number(points, 1, true)
    : percent === null
      ? '\u00a0'
      : `${number(percent, 1, true)} %`;
}

function columnOf(metric: MetricInfo, facts: BriefFact[]) {
  const currency = commonest(facts.map((fact) => fact.currency)) ?? null;
  return {
    metric,
    currency,
    byCompany: new Map(facts.map((fact) => [fact.company_id, fact])),
    median: median(facts.filter((fact) => fact.currency === currency).map(({ value }) => value))!,
  };
}

export async function peersView(): Promise<Node[]> {
  const { period, basis = 'quarter', columns: shown = 'main', sort = '', order = 'down' } = place().params;
  const { quarters, quarter, facts } = await get<Peers>('/peers', { period, basis });
  if (!quarter) {
    return [
      notice(
        say('No figures yet', 'Inga siffror ännu'),
        h(
          'p',
          {},
          say(
            'Drop quarterly reports anywhere on this page, or ',
            'Släpp kvartalsrapporter var som helst på sidan, eller ',
          ),
          h('a', { href: '#add' }, say('choose files', 'välj filer')),
          '.',
        ),
      ),
    ];
  }
  const byMetric = groupBy(facts, ({ metric }) => metric);
  const known = metrics.filter(({ key }) => byMetric.has(key));
  const main = MAIN.flatMap((key) => known.find((metric) => metric.key === key) ?? []);
  const columns = (shown === 'all' || main.length < 3 ? known : main).map((metric) =>
    columnOf(metric, byMetric.get(metric.key)!),
  );
  const sorted = columns.find(({ metric }) => metric.key === sort);
  const sign = order === 'up' ? 1 : -1;
  // Missing figures and other currencies sort last in either direction.
  const rank = ({ company_id }: BriefFact) => {
    const fact = sorted?.byCompany.get(company_id);
    return fact ? [Number(fact.currency !== sorted!.currency), sign * fact.value] : [2, 0];
  };
  const companies = [...groupBy(facts, ({ company_id }) => company_id).values()]
    .map((own) => own.at(-1)!)
    .sort((a, b) => rank(a)[0]! - rank(b)[0]! || rank(a)[1]! - rank(b)[1]! || a.company.localeCompare(b.company, 'sv'));

  const heading = ({ metric, currency }: (typeof columns)[number]) => {
    const isSorted = metric.key === sort;
    const onclick = () => change({ sort: metric.key, order: isSorted && order === 'down' ? 'up' : 'down' });
    const unit =
      metric.key === 'property_value_per_sqm' ? `${currency}/m²` : unitLabel(metric.unit, currency, language());
    return h(
      'th',
      { class: 'number', 'aria-sort': isSorted && (order === 'up' ? 'ascending' : 'descending') },
      h(
        'button',
        { class: 'plain', onclick },
        metric.name[language()],
        h('small', {}, `${unit}\u00a0${isSorted ? (order === 'up' ? '▲' : '▼') : ''}`),
      ),
    );
  };
  const cell = (company: BriefFact, { metric, currency, byCompany }: (typeof columns)[number]) => {
    const fact = byCompany.get(company.company_id);
    const slot = fact ?? {
      ...company,
      metric: metric.key,
      basis: (metric.kind === 'flow' ? basis : 'instant') as Basis,
    };
    const figure = fact
      ? h(
          'span',
          { class: styleOf(fact) },
          rounded(fact.value, metric),
          fact.currency !== currency && ` ${unitLabel(metric.unit, fact.currency).split('/')[0] || fact.currency}`,
        )
      : h('span', { class: 'soft' }, '–');
    return h(
      'td',
      { class: 'number', 'data-metric': metric.key },
      h(
        'button',
        {
          class: 'plain',
          onclick: (event: Event) =>
            showEvidence(slot).then(() =>
              (event.target as Element).scrollIntoView({ block: 'nearest', inline: 'nearest' }),
            ),
        },
        figure,
        h('small', {}, fact ? yearOnYear(fact, metric) : '\u00a0'),
      ),
    );
  };
  return [
    h(
      'div',
      { class: 'bar' },
      h('h1', {}, say('Peers', 'Jämförelse')),
      select(
        say('Quarter', 'Kvartal'),
        quarters.map((own) => [own, own]),
        quarter,
        (chosen) => change({ period: chosen }),
      ),
      basisPicker(basis),
      select(
        say('Metrics', 'Nyckeltal'),
        [
          ['main', say('Main metrics', 'Viktigaste nyckeltal')],
          ['all', say('All metrics', 'Alla nyckeltal')],
        ],
        shown,
        (chosen) => change({ columns: chosen }),
      ),
      exportPicker(),
    ),
    h(
      'div',
      { class: 'scroll' },
      h(
        'table',
        { class: 'peers' },
        h(
          'thead',
          {},
          h(
            'tr',
            {},
            h(
              'th',
              {},
              h('button', { class: 'plain', onclick: () => change({ sort: undefined }) }, say('Company', 'Bolag')),
            ),
            columns.map(heading),
          ),
        ),
        h(
          'tbody',
          {},
          companies.map((company) =>
            h(
              'tr',
              {},
              h(
                'th',
                { scope: 'row' },
                h('a', { href: linkTo('company', { id: company.company_id }) }, company.company),
              ),
              columns.map((column) => cell(company, column)),
            ),
          ),
        ),
        h(
          'tfoot',
          {},
          h(
            'tr',
            {},
            h('th', { scope: 'row' }, 'Median'),
            columns.map((column) => h('td', { class: 'number' }, rounded(column.median, column.metric))),
          ),
        ),
      ),
    ),
    h(
      'div',
      { class: 'legend' },
      ['reported', 'comparative', 'derived', 'corrected', 'flagged'].map((style) =>
        h('span', { class: style }, nameOf(style)),
      ),
      h(
        'span',
        { class: 'soft' },
        say(
          "Small figures show the change on last year. A median covers its column's currency.",
          'Små siffror visar förändringen mot föregående år. Medianen avser kolumnens valuta.',
        ),
      ),
    ),
  ];
}
