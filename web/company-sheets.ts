import { amountLabel } from '../domain/display/format.js';
import { type Cell, type Figure, isFigure, noteOn } from '../domain/figures/cell.js';
import type { StatementSheet } from '../domain/figures/statement.js';
import { groupBy, unique } from '../domain/lists.js';
import { h } from './dom.js';
import { showEvidence, showPage } from './evidence.js';
import { largestOf, metrics, number, rounded, styleOf, unitOf } from './figures.js';
import { language, nameOf, quarterOf, say } from './words.js';

/** A sheet holds one span, so a multiple that stands in from another is left out. */
export const isOnSheet = (cell: Cell): cell is Figure => isFigure(cell) && !noteOn(cell, 'other_span');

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
export function metricSheet(cells: Cell[], isByYear: boolean): HTMLElement {
  const figures = cells.filter(isOnSheet);
  const ends = unique(figures.map(({ period_end }) => period_end)).sort();
  const byMetric = groupBy(figures, ({ metric }) => metric);
  const rows = metrics.flatMap((metric) => {
    const own = byMetric.get(metric.key);
    if (!own) return [];
    const [{ currency }, largest] = [own.at(-1)!, largestOf(own.map(({ value }) => value))];
    const cell = (period_end: string) => {
      const fact = own.find((one) => one.period_end === period_end);
      const slot = { ...cells.find((one) => one.metric === metric.key && one.period_end === period_end)!, period_end };
      const text = fact
        ? [
            rounded(fact.value, metric, largest),
            noteOn(fact, 'split_adjusted') && '*',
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
    say('metric'),
    ends.map((end) => [isByYear && end.includes('-12-') ? end.slice(0, 4) : quarterOf(end)]),
    rows,
  );
}

/** A statement under the company's own labels. */
export function statementSheet({ statement, scale, columns, rows }: StatementSheet): HTMLElement[] {
  const { currency } = columns.at(-1)!;
  const body = rows.flatMap(({ label, heading, unit, is_total, cells }, row) => [
    ...(heading
      ? [
          h(
            'tr',
            { class: 'heading' },
            h('th', { scope: 'row' }, heading),
            columns.map(() => h('td')),
          ),
        ]
      : []),
    h(
      'tr',
      { class: is_total && 'total' },
      h('th', { scope: 'row' }, label || say('no_label')),
      cells.map((cell, at) => {
        if (!cell) return h('td');
        const onclick = () => showPage(label, cell.report_id, cell.page, cell.box);
        const text = [
          number(cell.shown, cell.decimals),
          unit === 'percent' && ' %',
          cell.currency !== null && cell.currency !== currency && ` ${cell.currency}`,
        ];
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
  ]);
  const heads = columns.map(({ period_end, basis, months }) => [
    quarterOf(period_end),
    h('small', {}, basis === 'instant' ? '' : nameOf(basis === 'ytd' && months === 12 ? 'year' : basis)),
  ]);
  return [h('h2', {}, nameOf(statement)), sheet(amountLabel(scale, currency), heads, body)];
}
