// From a query and the facts that it needs to its cells, rankings and medians.
import { maxBy, unique } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import {
  type AskedCompany,
  type Cell,
  type Figures,
  isFigure,
  type LeftOut,
  noteOn,
  withFields,
  withNote,
} from './cell.js';
import { type Back, withChanges } from './changes.js';
import { cellAt, type History } from './choose.js';
import { staleAmong } from './companies.js';
import { filtered, isWithinLimit, objectionTo, ranked, summarised, usableIn, type Yardstick } from './compare.js';
import { type Converter, inCurrency } from './currency.js';
import { type Wanted, wantedBy } from './periods.js';
import { wantedPrices } from './price-periods.js';
import { pricedCellAt } from './prices.js';
import { LATEST, type Query } from './query.js';
import { finished } from './stored.js';

export interface Asked {
  query: Query;
  /** Adds a change to each figure, while the values are still what is compared. */
  alsoChange?: Back;
}

export interface Loaded {
  companies: AskedCompany[];
  /** The ids of the companies that are no property companies. */
  outsiders?: Set<string>;
  measureOf: (key: string) => Measure;
  historyOf: (companyId: string, measure: Measure) => History;
  converter: Converter | undefined;
}

/** The cells of one measure, and how they are set against each other. */
interface Column {
  cells: Cell[];
  yardstick: Yardstick;
}

const isForLatest = ({ periods, series }: Query): boolean => !series && periods.every(({ end }) => !end);

export const wantedIn = (history: History, query: Query): Wanted[] =>
  history.prices ? wantedPrices(history, query) : wantedBy(query, history.measure.kind === 'flow', history.periods);

function cellsIn(history: History, query: Query): Cell[] {
  const cellFor = (wanted: Wanted): Cell => (history.prices ? pricedCellAt : cellAt)(history, wanted);
  return withChanges(wantedIn(history, query), query, history.measure, cellFor);
}

/** Companies that are set against each other with no span named may need one: a quarter, or else twelve months. */
export function commonSpans({ order, aggregate, filters, series, periods }: Query): Query['periods'][] {
  const isFree = !series && periods.every(({ months, to_date, is_year }) => !months && !to_date && !is_year);
  if (!(order ?? aggregate ?? filters[0]) || !isFree) return [];
  return [3, 12].map((months) => (periods.length ? periods : [LATEST]).map((own) => ({ ...own, months })));
}

/** The cells as asked, or if their spans differ, on the one that most companies have. */
function onOneSpan(query: Query, cellsFor: (periods: Query['periods']) => Cell[]) {
  const on = (periods: Query['periods']) => ({ periods, cells: cellsFor(periods) });
  const [asked, choices] = [on(query.periods), commonSpans(query)];
  if (!choices.length || unique(asked.cells.filter(isFigure).map(({ months }) => months)).length < 2) return asked;
  return maxBy(
    choices.map(on),
    ({ cells }) => cells.filter((cell) => isFigure(cell) && !noteOn(cell, 'other_span')).length,
  )!;
}

function columnMaker({ query, alsoChange }: Asked, { companies, measureOf, historyOf, converter }: Loaded) {
  const stale = isForLatest(query) ? staleAmong(companies) : new Set<string>();
  const marked = new Set(companies.filter((own) => own.is_stale && isForLatest(query)).map((own) => own.company_id));
  // A measure that is filtered is shown on the span that it was filtered on.
  const spans = new Map<string, Query['periods']>();
  return (key: string, ids: string[], change: Query['change']): Column => {
    const measure = measureOf(key);
    const cellsFor = (periods: Query['periods']) =>
      ids.flatMap((id) => cellsIn(historyOf(id, measure), { ...query, periods, change: change ?? alsoChange ?? null }));
    const settled = spans.get(key);
    const { periods, cells } = settled ? { periods: settled, cells: cellsFor(settled) } : onOneSpan(query, cellsFor);
    spans.set(key, periods);
    return {
      cells: cells
        .map((cell) => inCurrency(cell, converter))
        .map((cell) => (isFigure(cell) && marked.has(cell.company_id) ? withNote(cell, { code: 'stale' }) : cell)),
      yardstick: { measure, byChange: Boolean(change), stale },
    };
  };
}

const idsOf = (cells: Pick<Cell, 'company_id'>[]): string[] => unique(cells.map(({ company_id }) => company_id));

/** Answers a query. A flagged or stale figure is given, and marked, but is never ranked, filtered or put in a median. */
export function answer(asked: Asked, loaded: Loaded): Figures {
  const [{ query }, { companies }] = [asked, loaded];
  const columnOf = columnMaker(asked, loaded);
  const result: Figures = { query, companies, cells: [], summaries: [], left_out: [], filtered: null };
  const leftOut = new Map<string, LeftOut>();
  function noteLeftOut({ cells, yardstick }: Column, used: Cell[]): void {
    const usedIds = new Set(idsOf(used));
    for (const cell of cells.filter(({ company_id }) => !usedIds.has(company_id))) {
      const { company_id, company, metric } = cell;
      const because = objectionTo(cell, yardstick) ?? 'other_currency';
      if (!leftOut.has(`${company_id} ${metric}`))
        leftOut.set(`${company_id} ${metric}`, {
          company_id,
          company,
          metric,
          because,
          ...(because === 'no_input' && !isFigure(cell) && { gap: cell }),
        });
    }
  }

  let shown = idsOf(companies);
  let judged = shown;
  const heldAgainst = query.filters.flatMap(({ company }) => company ?? []);
  for (const filter of query.filters) {
    const change = filter.is_change ? (query.change ?? 'year') : null;
    const column = columnOf(filter.measure, unique([...judged, ...heldAgainst]), change);
    const outcome = filtered(column.cells, filter, column.yardstick, query.currency ?? 'SEK');
    noteLeftOut(column, outcome.judged);
    judged = judged.filter((id) => outcome.judged.some(({ company_id }) => company_id === id));
    shown = shown.filter((id) => outcome.passed.some(({ company_id }) => company_id === id));
    result.filtered = { judged: judged.length, passed: shown.length };
  }

  // A limit only shortens the list, unless a sum or a median of just those is asked for.
  let counted = shown;
  const outsiders = new Set([...(loaded.outsiders ?? [])].filter((id) => !query.companies.includes(id)));
  for (const [at, key] of query.measures.entries()) {
    const isFilterOnly = at > 0 && query.filters.some(({ measure, is_change }) => measure === key && !is_change);
    const column = columnOf(key, counted, isFilterOnly ? null : query.change);
    const [cells, yardstick] = [column.cells, { ...column.yardstick, outsiders }];
    const listed = counted.length === shown.length ? cells : cells.filter((cell) => shown.includes(cell.company_id));
    const isRanked = at === 0 && query.order !== null;
    const usable = isRanked ? ranked(usableIn(cells, yardstick), yardstick, query) : usableIn(cells, yardstick);
    const kept = isRanked ? usable.filter((figure) => isWithinLimit(figure, query)) : usable;
    const isOnePeriod = cells.length === counted.length && !query.series;
    const isByPeriod = !isOnePeriod && !isRanked && counted.length > 1 && query.aggregate !== 'sum';
    const { summaries, first } = summarised(query.aggregate ? kept : isOnePeriod ? usable : [], yardstick, isByPeriod);
    if (isRanked || query.aggregate || isOnePeriod) noteLeftOut({ cells: listed, yardstick }, usable);
    const inMedian = new Set<Cell>(first);
    for (const cell of isRanked ? kept : listed)
      result.cells.push(
        finished(isFigure(cell) && inMedian.has(cell) ? withFields(cell, { is_in_median: true }) : cell),
      );
    result.summaries.push(...summaries);
    if (!isRanked) continue;
    shown = idsOf(kept);
    counted = query.aggregate ? shown : unique([...shown, ...idsOf(usable)]);
    result.ranked = usable.length;
  }
  return { ...result, left_out: [...leftOut.values()] };
}
