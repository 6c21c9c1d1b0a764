import { commonest, median } from '../domain/lists.js';
import type { ComparedCompany, ComparedFact } from '../domain/mart/types.js';
import { isValuation } from '../domain/mart/measures.js';
import type { Basis } from '../domain/periods.js';
import { h, table } from './dom.js';
import { openPanel, showEvidence } from './evidence.js';
import { change, largestOf, linkTo, type MetricInfo, number, place, rounded, styleOf, unitOf } from './figures.js';
import { language, quarterOf, say } from './words.js';

export interface Column {
  metric: MetricInfo;
  currency: string | null;
  byCompany: Map<string, ComparedFact>;
  /** The figures that can be set against each other: in its currency, for its span, and not flagged. */
  comparable: ComparedFact[];
  largest: number;
  isDefinedDifferently: boolean;
}

const isOffBasis = (fact: ComparedFact, basis: string): boolean =>
  fact.basis !== 'instant' && fact.basis !== basis && !(basis === 'r12' && fact.months === 12);

export function columnOf(
  metric: MetricInfo,
  companies: ComparedCompany[],
  basis: string,
  isDefinedDifferently = false,
): Column {
  const facts = companies.flatMap((company) => company.facts.filter((fact) => fact.metric === metric.key));
  const currency = commonest(facts.map((fact) => fact.currency)) ?? null;
  const isAlike = (fact: ComparedFact) =>
    fact.currency === currency &&
    fact.flags.length === 0 &&
    !(metric.unit.startsWith('money') && isOffBasis(fact, basis));
  const byCompany = new Map(facts.map((fact) => [fact.company_id, fact]));
  return {
    metric,
    currency,
    byCompany,
    comparable: facts.filter(isAlike),
    largest: largestOf(facts.map(({ value }) => value)),
    isDefinedDifferently,
  };
}

/** Figures that cannot be compared, then missing ones, and then empty rows come last in either direction. */
export function inOrder(
  companies: ComparedCompany[],
  columns: Column[],
  key: string | undefined,
  sign: number,
): ComparedCompany[] {
  const sorted = columns.find(({ metric }) => metric.key === key);
  const rank = ({ company_id }: ComparedCompany) => {
    const fact = sorted?.byCompany.get(company_id);
    return fact
      ? [Number(!sorted!.comparable.includes(fact)), sign * fact.value]
      : [columns.some(({ byCompany }) => byCompany.has(company_id)) ? 2 : 3, 0];
  };
  return companies.toSorted(
    (a, b) => rank(a)[0]! - rank(b)[0]! || rank(a)[1]! - rank(b)[1]! || a.company.localeCompare(b.company, 'sv'),
  );
}

/** What stands under a figure: its span if that is another, its price's day, or its change on last year. */
function smallPrint(fact: ComparedFact, { unit }: MetricInfo, basis: string): string {
  const { derived_yoy_change: points, derived_yoy_change_pct: percent } = fact;
  if (isOffBasis(fact, basis)) return `${fact.months} ${say('months', 'mån')}`;
  if (points === null) return fact.price_date ?? '';
  if (unit === 'percent') return `${number(points, 1, true)} ${say('pp', 'p.e.')}`;
  if (unit === 'multiple' || unit === 'years') return number(points, 1, true);
  return percent === null ? '' : `${number(percent, 1, true)} %`;
}

function heading({ metric, currency, byCompany, isDefinedDifferently }: Column): HTMLElement {
  const { sort, order = 'down' } = place().params;
  const isSorted = metric.key === sort;
  const onclick = () => change({ sort: metric.key, order: isSorted && order === 'down' ? 'up' : 'down' });
  const definitions = [...byCompany.values()]
    .filter(({ definition }) => definition)
    .map(({ company, definition }) => [company, definition]);
  const compare = () =>
    openPanel(metric.name[language()], table([[say('Company', 'Bolag')], ['Definition']], definitions));
  return h(
    'th',
    { class: 'number', scope: 'col', 'aria-sort': isSorted && (order === 'up' ? 'ascending' : 'descending') },
    isDefinedDifferently &&
      h('button', { class: 'plain error differs', onclick: compare }, say('definitions differ', 'olika definitioner')),
    h(
      'button',
      { class: 'plain', 'data-focus': `sort ${metric.key}`, onclick },
      metric.name[language()],
      h('small', {}, `${unitOf(metric, currency)}\u00a0${isSorted ? (order === 'up' ? '▲' : '▼') : ''}`),
    ),
  );
}

function cell(
  { company_id, period_end }: ComparedCompany,
  { metric, currency, byCompany, largest }: Column,
  basis: string,
): HTMLElement {
  const fact = byCompany.get(company_id);
  const slot = fact ?? {
    company_id,
    period_end,
    metric: metric.key,
    basis: (metric.kind === 'flow' ? basis : 'instant') as Basis,
  };
  const figure = fact
    ? h(
        'span',
        { class: styleOf(fact) },
        rounded(fact.value, metric, largest),
        fact.currency !== currency && ` ${unitOf(metric, fact.currency).split('/')[0]}`,
      )
    : h('span', { class: 'soft' }, '–');
  const onclick = () => showEvidence(slot);
  const button = h(
    'button',
    { class: 'plain', 'data-focus': `${company_id} ${metric.key}`, onclick },
    figure,
    h('small', {}, (fact && smallPrint(fact, metric, basis)) || '\u00a0'),
  );
  return h('td', { class: 'number', 'data-metric': metric.key }, fact || !isValuation(metric.key) ? button : figure);
}

const medianOf = ({ comparable }: Column): number | undefined => median(comparable.map(({ value }) => value));

export function peerTable(companies: ComparedCompany[], columns: Column[], basis: string): HTMLElement {
  const byName = h(
    'button',
    { class: 'plain', 'data-focus': 'sort', onclick: () => change({ sort: undefined }) },
    say('Company', 'Bolag'),
  );
  const row = (company: ComparedCompany) =>
    h(
      'tr',
      {},
      h(
        'th',
        { scope: 'row' },
        h('a', { href: linkTo('company', { id: company.company_id }) }, company.company),
        h('small', {}, quarterOf(company.period_end)),
      ),
      columns.map((column) => cell(company, column, basis)),
    );
  const foot = (column: Column) =>
    h(
      'td',
      { class: 'number' },
      column.comparable.length ? rounded(medianOf(column)!, column.metric, column.largest) : '–',
      h('small', {}, `n = ${column.comparable.length}`),
    );
  return h(
    'table',
    { class: 'peers' },
    h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, byName), columns.map(heading))),
    h('tbody', {}, companies.map(row)),
    h('tfoot', {}, h('tr', {}, h('th', { scope: 'row' }, 'Median'), columns.map(foot))),
  );
}

/** The table on screen as plain rows, in its units but unrounded. The last column says which figures are not like the others. */
export function plainTable(companies: ComparedCompany[], columns: Column[], basis: string) {
  const titleOf = ({ metric, currency }: Column) =>
    [metric.name[language()], unitOf(metric, currency)].filter(Boolean).join(', ');
  const shown = (value: number | undefined, { metric }: Column) =>
    value === undefined ? null : metric.unit === 'money' ? value / 1e6 : value;
  const noteOn = (id: string, column: Column) => {
    const fact = column.byCompany.get(id);
    const notes = fact
      ? [
          fact.currency !== column.currency && fact.currency,
          isOffBasis(fact, basis) && smallPrint(fact, column.metric, basis),
          ...fact.flags,
        ].filter(Boolean)
      : [];
    return notes.length ? `${column.metric.name[language()]}: ${notes.join(', ')}` : [];
  };
  const heads = [say('Company', 'Bolag'), 'Period', ...columns.map(titleOf), say('Notes', 'Noter')];
  const rows = [
    ...companies.map(({ company, company_id: id, period_end }) => [
      company,
      quarterOf(period_end),
      ...columns.map((column) => shown(column.byCompany.get(id)?.value, column)),
      columns.flatMap((column) => noteOn(id, column)).join('; '),
    ]),
    ['Median', null, ...columns.map((column) => shown(medianOf(column), column)), null],
  ];
  return { columns: heads, rows: rows.map((cells) => Object.fromEntries(heads.map((head, at) => [head, cells[at]]))) };
}
