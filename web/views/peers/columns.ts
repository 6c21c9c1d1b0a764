// The peer table's cells as columns, their order, and the same table as plain rows.
import { notesText } from '../../../domain/ask/wording.js';
import {
  type AskedCompany,
  type Cell,
  type Figure,
  isFigure,
  noteOn,
  type PeerTable,
  shownIn,
  type Summary,
  withCaveatsAlone,
} from '../../../domain/figures/cell.js';
import { commonest, unique } from '../../../domain/lists.js';
import { comparableTo } from '../../../domain/mart/measures.js';
import { exact, largestOf, type MetricInfo, metricOf, metrics, number, unitOf } from '../../figures.js';
import { gapText } from '../../gaps.js';
import { language, monthsText, nameOf, quarterOf, say, why } from '../../words.js';
import { plainTerm, termNote, termTitle } from './term-cells.js';
import type { TermColumn } from './terms.js';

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

export function columnOf(metric: MetricInfo, { cells, summaries, defined_differently }: PeerTable): Column {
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
    isDefinedDifferently:
      defined_differently.includes(metric.key) || (shown.length > 1 && Boolean(comparableTo(metric.key, metrics))),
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

/** True for a figure whose span is not the one asked for, or not that of the others in its column. */
export const isOffSpan = (figure: Figure, { cells, summary }: Column): boolean =>
  !isFigure(cells.get(figure.company_id)!) ||
  Boolean(noteOn(figure, 'other_span')) ||
  (summary !== undefined && summary.months !== figure.months);

/** The period that a company's row is for. */
export const periodOf = ({ company_id, latest }: AskedCompany, columns: Column[]): string =>
  quarterOf(
    columns.map(({ cells }) => cells.get(company_id)!).find((own) => !own.price_date)?.period_end ?? latest ?? '',
  );

/** How a figure was converted and what a valuation leaves out, or why one is withheld. */
export function tipOn(cell: Cell): string | undefined {
  if (!isFigure(cell)) return gapText(cell);
  const note = noteOn(cell, 'converted');
  const tips = [
    note &&
      `${say('converted_from')} ${exact({ ...cell, value: note.amount, currency: note.currency })} × ${number(note.rate, 4)}`,
    ...notesText(withCaveatsAlone(cell), metricOf(cell.metric), language()),
  ];
  return tips.filter(Boolean).join('; ') || undefined;
}

/** A column for each currency that it holds, its own first, so that no amount stands under another's unit. */
function byCurrency(column: Column): Column[] {
  const figures = [...column.byCompany];
  return unique([column.currency, ...figures.map(([, { currency }]) => currency)]).map((currency) => ({
    ...column,
    currency,
    byCompany: new Map(figures.filter(([, figure]) => figure.currency === currency)),
    summary: currency === column.currency ? column.summary : undefined,
  }));
}

/** The table on screen as plain rows, in its units. The last columns give the basis, the price's day, and what is unlike the rest. */
export function plainTable(companies: AskedCompany[], onScreen: Column[], terms: TermColumn[], basis: string) {
  const columns = onScreen.flatMap(byCurrency);
  const titleOf = ({ metric, currency }: Column) =>
    [metric.name[language()], unitOf(metric, currency)].filter(Boolean).join(', ');
  const shown = (value: number | undefined, { metric }: Column) =>
    value === undefined ? null : Number((metric.unit === 'money' ? value / 1e6 : value).toPrecision(12));
  const notesOn = (id: string, column: Column) => {
    const figure = column.byCompany.get(id);
    const notes = figure
      ? [
          isOffSpan(figure, column) && monthsText(figure.months),
          noteOn(figure, 'split_adjusted') && say('split_adjusted'),
          tipOn(figure),
          ...why().flags(figure),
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
      ...terms.map((column) => plainTerm(column, company.company_id)),
      ...columns.map((column, at) => shown(figures[at]?.value, column)),
      [
        isStale ? say('stale') : [],
        terms.flatMap((column) => termNote(column, company.company_id)),
        columns.flatMap((column) => notesOn(company.company_id, column)),
      ]
        .flat()
        .join('; '),
      nameOf(basis),
      unique(figures.flatMap((figure) => figure?.price_date ?? [])).join(' '),
    ];
  };
  const heads = [
    ...[say('company'), 'Period', ...terms.map(termTitle), ...columns.map(titleOf)],
    ...[say('notes'), say('basis_of_flows'), say('price_date')],
  ];
  const medians = columns.map((column) => shown(column.summary?.median, column));
  const rows = [
    ...companies.map(row),
    ['Median', null, ...terms.map(() => null), ...medians, null, nameOf(basis), null],
  ];
  return { columns: heads, rows: rows.map((cells) => Object.fromEntries(heads.map((head, at) => [head, cells[at]]))) };
}
