import { commonest, groupBy, unique } from '../domain/lists.js';
import type { BriefFact, StatementSheet } from '../domain/mart/types.js';
import type { Basis } from '../domain/periods.js';
import { h } from './dom.js';
import { showEvidence, showPage } from './evidence.js';
import { largestOf, metricOf, metrics, rounded, styleOf, unitOf } from './figures.js';
import { language, nameOf, quarterOf, say } from './words.js';

const AMOUNT = { ...metricOf(''), unit: 'money' as const };

const sheet = (corner: string, heads: (string | Node)[][], rows: HTMLElement[]): HTMLElement =>
  h(
    'div',
    { class: 'scroll grid latest' },
    h(
      'table',
      { class: 'peers sheet' },
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          h('th', { scope: 'col' }, corner),
          heads.map((head) => h('th', { class: 'number', scope: 'col' }, head)),
        ),
      ),
      h('tbody', {}, rows),
    ),
  );

/** Metrics down and periods across, on today's number of shares. An empty cell opens the evidence for why it is empty. */
export function metricSheet(facts: BriefFact[], basis: Basis, isByYear: boolean): HTMLElement {
  const ends = unique(facts.map(({ period_end }) => period_end));
  const byMetric = groupBy(facts, ({ metric }) => metric);
  const rows = metrics.flatMap((metric) => {
    const own = byMetric.get(metric.key);
    if (!own) return [];
    const [{ currency, company_id }, largest] = [own.at(-1)!, largestOf(own.map(({ value }) => value))];
    const cell = (period_end: string) => {
      const fact = own.find((one) => one.period_end === period_end);
      const slot = fact ?? {
        company_id,
        period_end,
        metric: metric.key,
        basis: metric.kind === 'flow' ? basis : ('instant' as const),
      };
      const text = fact
        ? [
            rounded(fact.split_adjusted_value, metric, largest),
            fact.split_adjusted_value !== fact.value && '*',
            fact.currency !== currency && ` ${fact.currency}`,
          ]
        : '–';
      return h(
        'td',
        { class: 'number' },
        h(
          'button',
          {
            class: `plain ${fact ? styleOf(fact) : 'soft'}`,
            'data-focus': `${metric.key} ${period_end}`,
            onclick: () => showEvidence(slot),
          },
          text,
        ),
      );
    };
    return h(
      'tr',
      { 'data-metric': metric.key },
      h('th', { scope: 'row' }, metric.name[language()], h('span', { class: 'soft' }, ` ${unitOf(metric, currency)}`)),
      ends.map(cell),
    );
  });
  return sheet(
    say('Metric', 'Nyckeltal'),
    ends.map((end) => [isByYear && end.includes('-12-') ? end.slice(0, 4) : quarterOf(end)]),
    rows,
  );
}

/** A statement under the company's own labels. */
export function statementSheet({ statement, columns, rows }: StatementSheet): HTMLElement[] {
  const all = rows.flatMap(({ cells }) => cells.filter((cell) => cell !== null));
  const [currency, largest] = [
    commonest(all.map((cell) => cell.currency)) ?? null,
    largestOf(all.map(({ value }) => value)),
  ];
  const body = rows.map(({ label, is_total, cells }, row) =>
    h(
      'tr',
      { class: is_total && 'total' },
      h('th', { scope: 'row' }, label || say('(no label)', '(utan rubrik)')),
      cells.map((cell, at) => {
        if (!cell) return h('td');
        const onclick = () => showPage(label, cell.report_id, cell.page, cell.box);
        const text = [rounded(cell.value, AMOUNT, largest), cell.currency !== currency && ` ${cell.currency}`];
        return h(
          'td',
          { class: 'number' },
          h(
            'button',
            {
              class: `plain ${cell.is_proved ? '' : 'comparative'}`,
              'data-focus': `${statement} ${row} ${at}`,
              onclick,
            },
            text,
          ),
        );
      }),
    ),
  );
  const heads = columns.map(({ period_end, basis }) => [
    quarterOf(period_end),
    h('small', {}, basis === 'instant' ? '' : nameOf(basis)),
  ]);
  return [h('h2', {}, nameOf(statement)), sheet(unitOf(AMOUNT, currency), heads, body)];
}
