import {
  type AskedCompany,
  type Cell,
  type Figure,
  type Figures,
  isFigure,
  noteOn,
  shownIn,
  type Summary,
} from '../domain/figures/cell.js';
import { commonest, unique } from '../domain/lists.js';
import { isValuation } from '../domain/mart/measures.js';
import { h, table } from './dom.js';
import { openPanel, showEvidence } from './evidence.js';
import {
  change,
  exact,
  largestOf,
  linkTo,
  type MetricInfo,
  number,
  place,
  rounded,
  styleOf,
  unitOf,
} from './figures.js';
import { language, nameOf, quarterOf, say, why } from './words.js';

export interface Column {
  metric: MetricInfo;
  currency: string | null;
  cells: Map<string, Cell>;
  byCompany: Map<string, Figure>;
  /** The figures behind its median. */
  comparable: Figure[];
  summary?: Summary;
  largest: number;
  isDefinedDifferently: boolean;
}

export function columnOf(metric: MetricInfo, { cells, summaries }: Figures, isDefinedDifferently = false): Column {
  const own = cells.filter((cell) => cell.metric === metric.key);
  const shown = own.flatMap((cell) => shownIn(cell) ?? []);
  const summary = summaries.find((one) => one.metric === metric.key);
  return {
    metric,
    currency: summary?.currency ?? commonest(shown.map(({ currency }) => currency)) ?? null,
    cells: new Map(own.map((cell) => [cell.company_id, cell])),
    byCompany: new Map(shown.map((figure) => [figure.company_id, figure])),
    comparable: shown.filter(({ is_in_median }) => is_in_median),
    summary,
    largest: largestOf(shown.map(({ value }) => value)),
    isDefinedDifferently,
  };
}

/** Figures that cannot be compared, then missing ones, and then empty rows come last in either direction. */
export function inOrder(
  companies: AskedCompany[],
  columns: Column[],
  key: string | undefined,
  sign: number,
): AskedCompany[] {
  const sorted = columns.find(({ metric }) => metric.key === key);
  const rank = ({ company_id }: AskedCompany) => {
    const fact = sorted?.byCompany.get(company_id);
    return fact
      ? [Number(!sorted!.comparable.includes(fact)), sign * fact.value]
      : [columns.some(({ byCompany }) => byCompany.has(company_id)) ? 2 : 3, 0];
  };
  return companies.toSorted(
    (a, b) => rank(a)[0]! - rank(b)[0]! || rank(a)[1]! - rank(b)[1]! || a.company.localeCompare(b.company, 'sv'),
  );
}

const monthsText = (months: number | null): string => `${months} ${say('months')}`;

/** True for a figure whose span is not the one asked for, or not that of the others in its column. */
const isOffSpan = (figure: Figure, { cells, summary }: Column): boolean =>
  !isFigure(cells.get(figure.company_id)!) ||
  Boolean(noteOn(figure, 'other_span')) ||
  (summary !== undefined && summary.months !== figure.months);

/** What stands under a figure: its span if that is another, its price's day, or its change on last year. */
function smallPrint(figure: Figure, column: Column): string {
  const { unit } = column.metric;
  if (isOffSpan(figure, column)) return monthsText(figure.months);
  if (figure.price_date ?? !figure.change) return figure.price_date ?? '';
  const { difference, percent } = figure.change!;
  if (unit === 'percent') return `${number(difference, 1, true)} ${say('points_short')}`;
  if (unit === 'multiple' || unit === 'years') return number(difference, 1, true);
  return percent === null ? '' : `${number(percent, 1, true)} %`;
}

function heading({ metric, currency, byCompany, isDefinedDifferently }: Column): HTMLElement {
  const { sort, order = 'down' } = place().params;
  const isSorted = metric.key === sort;
  const onclick = () => change({ sort: metric.key, order: isSorted && order === 'down' ? 'up' : 'down' });
  const definitions = [...byCompany.values()]
    .filter(({ definition }) => definition)
    .map(({ company, definition }) => [company, definition]);
  const compare = () => openPanel(metric.name[language()], table([[say('company')], ['Definition']], definitions));
  return h(
    'th',
    { class: 'number', scope: 'col', 'aria-sort': isSorted && (order === 'up' ? 'ascending' : 'descending') },
    isDefinedDifferently && h('button', { class: 'plain error differs', onclick: compare }, say('definitions_differ')),
    h(
      'button',
      { class: 'plain', 'data-focus': `sort ${metric.key}`, onclick },
      metric.name[language()],
      h('small', {}, `${unitOf(metric, currency)}\u00a0${isSorted ? (order === 'up' ? '▲' : '▼') : ''}`),
    ),
  );
}

/** How a figure was converted, or why a valuation is withheld. */
function tipOn(cell: Cell, metric: MetricInfo): string | undefined {
  if (!isFigure(cell)) return cell.because?.[language()];
  const note = noteOn(cell, 'converted');
  return (
    note &&
    `${say('converted_from')} ${exact({ metric: metric.key, value: note.amount, currency: note.currency })} × ${number(note.rate, 4)}`
  );
}

function cell({ company_id }: AskedCompany, column: Column): HTMLElement {
  const { metric, currency, byCompany, cells, largest } = column;
  const fact = byCompany.get(company_id);
  const slot = fact ?? cells.get(company_id)!;
  const figure = fact
    ? h(
        'span',
        { class: styleOf(fact) },
        rounded(fact.value, metric, largest),
        noteOn(fact, 'split_adjusted') && '*',
        noteOn(fact, 'converted') && '†',
        fact.currency !== currency && ` ${unitOf(metric, fact.currency).split('/')[0]}`,
      )
    : h('span', { class: 'soft' }, '–');
  const onclick = () => showEvidence({ ...slot, period_end: slot.period_end! });
  const button = h(
    'button',
    { class: 'plain', 'data-focus': `${company_id} ${metric.key}`, title: tipOn(slot, metric), onclick },
    figure,
    h('small', {}, (fact && smallPrint(fact, column)) || '\u00a0'),
  );
  const hasEvidence = fact ?? slot.price_date ?? !isValuation(metric.key);
  return h('td', { class: 'number', 'data-metric': metric.key }, hasEvidence ? button : figure);
}

/** The period that a company's row is for. */
const periodOf = ({ company_id, latest }: AskedCompany, columns: Column[]): string =>
  quarterOf(
    columns.map(({ cells }) => cells.get(company_id)!).find((own) => !own.price_date)?.period_end ?? latest ?? '',
  );

export function peerTable(companies: AskedCompany[], columns: Column[], isLatest: boolean): HTMLElement {
  const byName = h(
    'button',
    { class: 'plain', 'data-focus': 'sort', onclick: () => change({ sort: undefined }) },
    say('company'),
  );
  const row = (company: AskedCompany) =>
    h(
      'tr',
      {},
      h(
        'th',
        { scope: 'row' },
        h('a', { href: linkTo('company', { id: company.company_id }) }, company.company),
        h('small', {}, periodOf(company, columns), isLatest && company.is_stale && ` · ${say('stale')}`),
      ),
      columns.map((column) => cell(company, column)),
    );
  const foot = (column: Column) =>
    h(
      'td',
      { class: 'number' },
      column.summary ? rounded(column.summary.median, column.metric, column.largest) : '–',
      h(
        'small',
        {},
        `n = ${column.comparable.length}`,
        column.summary?.months && `, ${monthsText(column.summary.months)}`,
      ),
    );
  return h(
    'table',
    { class: 'peers' },
    h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, byName), columns.map(heading))),
    h('tbody', {}, companies.map(row)),
    h('tfoot', {}, h('tr', {}, h('th', { scope: 'row' }, 'Median'), columns.map(foot))),
  );
}

/** The table on screen as plain rows, in its units. The last columns give the basis, the price's day, and what is unlike the rest. */
export function plainTable(companies: AskedCompany[], columns: Column[], basis: string) {
  const titleOf = ({ metric, currency }: Column) =>
    [metric.name[language()], unitOf(metric, currency)].filter(Boolean).join(', ');
  const shown = (value: number | undefined, { metric }: Column) =>
    value === undefined ? null : Number((metric.unit === 'money' ? value / 1e6 : value).toPrecision(12));
  const notesOn = (id: string, column: Column) => {
    const figure = column.byCompany.get(id);
    const notes = figure
      ? [
          figure.currency !== column.currency && figure.currency,
          isOffSpan(figure, column) && monthsText(figure.months),
          noteOn(figure, 'split_adjusted') && say('split_adjusted'),
          tipOn(figure, column.metric),
          ...figure.flags.map(why),
        ].filter(Boolean)
      : [];
    return notes.length ? `${column.metric.name[language()]}: ${notes.join(', ')}` : [];
  };
  const row = (company: AskedCompany) => {
    const figures = columns.map(({ byCompany }) => byCompany.get(company.company_id));
    const isStale = figures.some((figure) => figure && noteOn(figure, 'stale'));
    return [
      company.company,
      periodOf(company, columns),
      ...columns.map((column, at) => shown(figures[at]?.value, column)),
      [isStale ? say('stale') : [], columns.flatMap((column) => notesOn(company.company_id, column))].flat().join('; '),
      nameOf(basis),
      unique(figures.flatMap((figure) => figure?.price_date ?? [])).join(' '),
    ];
  };
  const heads = [
    ...[say('company'), 'Period', ...columns.map(titleOf)],
    ...[say('notes'), say('basis_of_flows'), say('price_date')],
  ];
  const medians = columns.map((column) => shown(column.summary?.median, column));
  const rows = [...companies.map(row), ['Median', null, ...medians, null, nameOf(basis), null]];
  return { columns: heads, rows: rows.map((cells) => Object.fromEntries(heads.map((head, at) => [head, cells[at]]))) };
}
