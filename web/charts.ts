import { ticksFor } from '../domain/display/axis.js';
import type { Figure } from '../domain/figures/cell.js';
import { groupBy } from '../domain/lists.js';
import { h } from './dom.js';
import { showEvidence } from './evidence.js';
import { exact, type MetricInfo, number, styleOf, unitOf } from './figures.js';
import { language, quarterOf, say } from './words.js';

interface Point {
  x: number;
  y: number;
  fact: Figure;
  text: string;
}

const isAmount = ({ unit }: MetricInfo): boolean => !['percent', 'multiple', 'years'].includes(unit);

/** An axis over a stretch of the drawing. */
function axisOf(metric: MetricInfo, values: number[], [from, to]: [number, number], fromZero: boolean) {
  const ticks = ticksFor(values, fromZero);
  const [divisor, suffix] = metric.unit === 'money' ? [1e6, ''] : ticks.at(-1)! >= 1e7 ? [1e6, 'M'] : [1, ''];
  const decimals = Math.max(0, -Math.floor(Math.log10((ticks[1]! - ticks[0]!) / divisor) + 1e-9));
  return {
    ticks,
    at: (value: number) => from + ((to - from) * (value - ticks[0]!)) / (ticks.at(-1)! - ticks[0]!),
    label: (value: number) => number(value / divisor, decimals) + suffix,
  };
}

/** A drawing that is one tab stop. The arrow keys move between its points, and Enter opens one's evidence. */
function plot(
  name: string,
  [width, height]: [number, number],
  points: Point[],
  radius: number,
  ...background: Element[][]
): HTMLElement[] {
  let current = points.length - 1;
  const status = h('div', { class: 'soft point', 'aria-live': 'polite' }, '\u00a0');
  const marks = points.map(({ x, y, fact, text }) =>
    h(
      'circle',
      { cx: x, cy: y, r: radius, class: styleOf(fact), onclick: () => showEvidence(fact) },
      h('title', {}, text),
    ),
  );
  const show = (index: number) => {
    current = Math.max(0, Math.min(points.length - 1, index));
    marks.forEach((mark, at) => mark.classList.toggle('current', at === current));
    status.textContent = points[current]!.text;
  };
  const onkeydown = (event: KeyboardEvent) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) show(current + step);
    else if (event.key === 'Enter') void showEvidence(points[current]!.fact);
  };
  const label = `${name}. ${say('use_arrow_keys_enter')}`;
  const attributes = {
    viewBox: `0 0 ${width} ${height}`,
    tabindex: 0,
    role: 'application',
    'aria-label': label,
    'data-focus': name,
  };
  return [h('svg', { ...attributes, onkeydown, onfocus: () => show(current) }, background, marks), status];
}

const gridOf = ({ ticks, at, label }: ReturnType<typeof axisOf>, left: number, right: number): Element[] =>
  ticks.flatMap((tick) => [
    h('line', { x1: left, x2: right, y1: at(tick), y2: at(tick) }),
    h('text', { x: left - 4, y: at(tick) + 3, 'text-anchor': 'end' }, label(tick)),
  ]);

const quarterIndex = ({ period_end }: Figure): number =>
  Number(period_end.slice(0, 4)) * 4 + Math.ceil(Number(period_end.slice(5, 7)) / 3);

/** A metric over time, on today's number of shares. The line breaks at a missing period. Figures in an earlier currency are left out. */
export function lineChart(
  metric: MetricInfo,
  all: Figure[],
  [first, last]: [Figure, Figure],
  quartersPerStep: number,
): HTMLElement {
  const [WIDTH, HEIGHT, LEFT] = [230, 100, 44];
  const latest = all.at(-1)!;
  const facts = all.filter(({ currency }) => currency === latest.currency);
  const axis = axisOf(
    metric,
    facts.map((fact) => fact.value),
    [HEIGHT - 18, 8],
    isAmount(metric),
  );
  const points = facts.map((fact) => ({
    x:
      LEFT +
      4 +
      ((WIDTH - LEFT - 8) * (quarterIndex(fact) - quarterIndex(first))) /
        (quarterIndex(last) - quarterIndex(first) || 1),
    y: axis.at(fact.value),
    fact,
    text: `${quarterOf(fact.period_end)}: ${exact(fact)}`,
  }));
  const stretches = groupBy(points.entries(), ([index, { fact }]) => quarterIndex(fact) - index * quartersPerStep);
  const lines = [...stretches.values()].map((stretch) =>
    h('polyline', { points: stretch.map(([, { x, y }]) => `${x},${y}`).join(' ') }),
  );
  const dates = [
    h('text', { x: LEFT, y: HEIGHT - 3 }, quarterOf(first.period_end)),
    h('text', { x: WIDTH, y: HEIGHT - 3, 'text-anchor': 'end' }, quarterOf(last.period_end)),
  ];
  return h(
    'figure',
    { class: 'chart', 'data-metric': metric.key },
    h(
      'figcaption',
      {},
      h('span', {}, metric.name[language()]),
      h('b', {}, exact(latest), h('small', {}, quarterOf(latest.period_end))),
    ),
    plot(metric.name[language()], [WIDTH, HEIGHT], points, 2.6, gridOf(axis, LEFT, WIDTH), lines, dates),
  );
}

/** One point a company. A name is left out where it would cover another. */
export function scatterPlot([across, up]: [MetricInfo, MetricInfo], pairs: [Figure, Figure][]): HTMLElement {
  if (pairs.length === 0) return h('p', { class: 'soft' }, say('no_company_both_figures'));
  const [WIDTH, HEIGHT, LEFT, BOTTOM, LETTER] = [Math.min(760, innerWidth - 52), 340, 52, 300, 5.6];
  const x = axisOf(
    across,
    pairs.map(([own]) => own.value),
    [LEFT, WIDTH - 20],
    false,
  );
  const y = axisOf(
    up,
    pairs.map(([, own]) => own.value),
    [BOTTOM, 26],
    false,
  );
  const points = pairs
    .map(([a, b]) => ({ x: x.at(a.value), y: y.at(b.value), fact: b, text: `${a.company}: ${exact(a)}, ${exact(b)}` }))
    .sort((a, b) => a.x - b.x);
  const taken: { left: number; right: number; y: number }[] = [];
  const names = points.flatMap(({ x: at, y: height, fact: { company } }) => {
    const length = company.length * LETTER;
    const left = at + 8 + length > WIDTH ? at - 8 - length : at + 8;
    if (taken.some((other) => Math.abs(other.y - height) < 11 && other.left < left + length && left < other.right))
      return [];
    taken.push({ left, right: left + length, y: height });
    return h(
      'text',
      { x: left > at ? left : at - 8, y: height + 3, class: 'name', 'text-anchor': left > at ? 'start' : 'end' },
      company,
    );
  });
  const title = (metric: MetricInfo, { currency }: Figure) =>
    [metric.name[language()], unitOf(metric, currency)].filter(Boolean).join(', ');
  const titles = [
    h('text', { x: 0, y: 10 }, title(up, pairs[0]![1])),
    h('text', { x: WIDTH, y: HEIGHT - 4, 'text-anchor': 'end' }, title(across, pairs[0]![0])),
  ];
  const columns = x.ticks.flatMap((tick) => [
    h('line', { x1: x.at(tick), x2: x.at(tick), y1: 26, y2: BOTTOM }),
    h('text', { x: x.at(tick), y: BOTTOM + 14, 'text-anchor': 'middle' }, x.label(tick)),
  ]);
  return h(
    'figure',
    { class: 'chart scatter' },
    plot(say('scatter_plot'), [WIDTH, HEIGHT], points, 4, gridOf(y, LEFT, WIDTH - 20), columns, titles, names),
  );
}
