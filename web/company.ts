import { groupBy } from '../domain/lists.js';
import type { BriefFact, CompanyHistory } from '../domain/mart-types.js';
import { get } from './api.js';
import { h, notice, table } from './dom.js';
import { showEvidence, showPage } from './evidence.js';
import { basisPicker, exact, type MetricInfo, metricOf, metrics, place, rounded, styleOf } from './figures.js';
import { fileName, language, nameOf, quarterOf, say } from './words.js';

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [230, 92, 44, 8, 18];

const quarterIndex = ({ period_end }: BriefFact): number =>
  Number(period_end.slice(0, 4)) * 4 + Math.ceil(Number(period_end.slice(5, 7)) / 3);

/** A metric over time. The line breaks at a missing quarter. Figures in an earlier currency are left out. */
function chart(metric: MetricInfo, all: BriefFact[], [first, last]: [BriefFact, BriefFact]): HTMLElement {
  const latest = all.at(-1)!;
  const facts = all.filter(({ currency }) => currency === latest.currency);
  const [low, high] = [Math.min(...facts.map(({ value }) => value)), Math.max(...facts.map(({ value }) => value))];
  const x = (fact: BriefFact) =>
    LEFT +
    4 +
    ((WIDTH - LEFT - 8) * (quarterIndex(fact) - quarterIndex(first))) / (quarterIndex(last) - quarterIndex(first) || 1);
  const y = (value: number) => TOP + (HEIGHT - TOP - BOTTOM) * (high === low ? 0.5 : (high - value) / (high - low));
  const stretches = groupBy(facts.entries(), ([index, fact]) => quarterIndex(fact) - index);
  const tick = (value: number) =>
    Math.abs(value) >= 1e6 && metric.unit !== 'money'
      ? `${rounded(value / 1e6, { ...metric, unit: 'multiple' })}M`
      : rounded(value, metric);
  const point = (fact: BriefFact) =>
    h(
      'circle',
      {
        cx: x(fact),
        cy: y(fact.value),
        r: 2.6,
        class: styleOf(fact),
        tabindex: 0,
        role: 'button',
        onclick: () => showEvidence(fact),
        onkeydown: (event: KeyboardEvent) => event.key === 'Enter' && showEvidence(fact),
      },
      h('title', {}, `${quarterOf(fact.period_end)}: ${exact(fact)}`),
    );
  return h(
    'figure',
    { class: 'chart', 'data-metric': metric.key },
    h('figcaption', {}, h('span', {}, metric.name[language()]), h('b', {}, exact(latest))),
    h(
      'svg',
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}` },
      [...new Set([low, high])].map((value) => [
        h('line', { x1: LEFT, x2: WIDTH, y1: y(value), y2: y(value) }),
        h('text', { x: LEFT - 4, y: y(value) + 3, 'text-anchor': 'end' }, tick(value)),
      ]),
      [...stretches.values()].map((stretch) =>
        h('polyline', { points: stretch.map(([, fact]) => `${x(fact)},${y(fact.value)}`).join(' ') }),
      ),
      facts.map(point),
      h('text', { x: LEFT, y: HEIGHT - 3 }, quarterOf(first.period_end)),
      h('text', { x: WIDTH, y: HEIGHT - 3, 'text-anchor': 'end' }, quarterOf(last.period_end)),
    ),
  );
}

export async function companyView(): Promise<Node[]> {
  const { id = '', basis = 'quarter' } = place().params;
  const { name, facts, reports, restatements } = await get<CompanyHistory>(`/companies/${encodeURIComponent(id)}`, {
    basis,
  });
  if (facts.length + reports.length === 0)
    return [
      notice(name, say('None of its reports has been read yet.', 'Ingen av bolagets rapporter har lästs in ännu.')),
    ];
  const byMetric = groupBy(facts, ({ metric }) => metric);
  const button = (text: string, onclick: () => unknown) => h('button', { class: 'plain link', onclick }, text);
  return [
    h('div', { class: 'bar' }, h('h1', {}, name), basisPicker(basis)),
    h(
      'div',
      { class: 'charts' },
      metrics
        .filter(({ key }) => byMetric.has(key))
        .map((metric) => chart(metric, byMetric.get(metric.key)!, [facts[0]!, facts.at(-1)!])),
    ),
    h('h2', {}, say('Reports', 'Rapporter')),
    table(
      [
        ['Period'],
        [say('Type', 'Typ')],
        [say('Language', 'Språk'), 'wide'],
        [say('Pages', 'Sidor'), 'number wide'],
        [say('File', 'Fil')],
      ],
      reports.map((report) => [
        report.period_end && quarterOf(report.period_end),
        nameOf(report.type ?? ''),
        report.language,
        report.page_count,
        button(fileName(report.source), () => showPage(fileName(report.source), report.id, 1)),
      ]),
    ),
    h('h2', {}, say('Restatements', 'Omräkningar')),
    restatements.length === 0
      ? h(
          'p',
          { class: 'soft' },
          say('No later report prints a figure differently.', 'Ingen senare rapport anger en siffra annorlunda.'),
        )
      : table(
          [
            ['Period'],
            [say('Metric', 'Nyckeltal')],
            [say('First printed', 'Först angivet'), 'number'],
            [say('Restated', 'Omräknat'), 'number'],
            [say('In report', 'I rapport')],
          ],
          restatements.map((own) => [
            quarterOf(own.period_end),
            button(`${metricOf(own.metric).name[language()]}, ${nameOf(own.basis).toLowerCase()}`, () =>
              showEvidence(own),
            ),
            exact({ ...own, value: own.original_value }),
            exact({ ...own, value: own.restated_value }),
            quarterOf(own.restated_in),
          ]),
        ),
  ];
}
