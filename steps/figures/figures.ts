// The one place where a query becomes figures.
import type { Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { UsageError } from '../../domain/errors.js';
import { type AskedCompany, type Cell, type Figures, isFigure, noteOn, withNote } from '../../domain/figures/cell.js';
import { LATEST, type Query } from '../../domain/figures/query.js';
import { groupBy, maxBy, unique } from '../../domain/lists.js';
import { type Measure, isCreditMeasure, measuresOf, restsOnPrice } from '../../domain/mart/measures.js';
import { endDate, monthOfDate } from '../../domain/periods.js';
import { allCompanies } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';
import { withChanges } from '../../domain/figures/changes.js';
import { cellAt, type History } from '../../domain/figures/choose.js';
import { companiesFor, staleAmong } from '../../domain/figures/companies.js';
import { filtered, objectionTo, ranked, summarised, usableIn, type Yardstick } from '../../domain/figures/compare.js';
import { loadCredit } from './credit.js';
import { inCurrency } from '../../domain/figures/currency.js';
import { converterTo } from './currency.js';
import type { KnownPeriod, StoredFigure } from '../../domain/figures/stored.js';
import { loadFigures, loadOpenMetrics, loadPeriods } from './load.js';
import { type Wanted, wantedBy } from '../../domain/figures/periods.js';
import { wantedPrices } from '../../domain/figures/price-periods.js';
import { pricedCellAt, pricesFor } from './prices.js';

type HistoryOf = (companyId: string, measure: Measure) => History;

// Far enough for a change on a year earlier, in a span of a year.
const MONTHS_BEFORE = 24;

export function measureOf({ catalogue }: Services, key: string): Measure {
  const measure = measuresOf(catalogue).find((own) => own.key === key);
  if (!measure) throw new UsageError(`There is no metric "${key}". \`kvartal metrics\` lists them.`);
  return measure;
}

const isForLatest = ({ periods, series }: Query): boolean => !series && periods.every(({ end }) => !end);

async function loadHistories(
  sql: Sql,
  { catalogue }: Services,
  query: Query,
  companies: AskedCompany[],
  periods: Map<string, KnownPeriod[]>,
): Promise<HistoryOf> {
  const ids = companies.map(({ company_id }) => company_id);
  const keys = unique([...query.measures, ...query.filters.map(({ measure }) => measure)]);
  const measures = measuresOf(catalogue).filter(({ key }) => keys.includes(key));
  const [first] = ids
    .flatMap((id) => wantedBy(query, true, periods.get(id) ?? []).flatMap(({ end }) => end ?? []))
    .sort();
  const since = first && endDate(monthOfDate(first) - MONTHS_BEFORE);
  const byKey = <T extends { company_id: string; metric: string }>(rows: T[]) =>
    groupBy(rows, ({ company_id, metric }) => `${company_id} ${metric}`);
  const figures = byKey([
    ...(await loadFigures(sql, ids, keys, since)),
    ...(await loadCredit(sql, ids, measures.filter(isCreditMeasure), since)),
  ]);
  const open = byKey(await loadOpenMetrics(sql, ids, keys));
  const priced = measures.some(restsOnPrice) ? await pricesFor(sql, catalogue.reasons, query, ids, since) : [];
  const prices = groupBy(priced, (row) => row.company_id);
  const names = new Map(companies.map(({ company_id, company }) => [company_id, company]));
  return (id, measure) => ({
    company_id: id,
    company: names.get(id)!,
    measure,
    periods: periods.get(id) ?? [],
    figures: figures.get(`${id} ${measure.key}`) ?? [],
    open: open.get(`${id} ${measure.key}`) ?? [],
    prices: restsOnPrice(measure) ? (prices.get(id) ?? []) : undefined,
  });
}

/** One company's cells for one measure. */
function cellsIn(history: History, query: Query): Cell[] {
  const cellFor = (wanted: Wanted): Cell => (history.prices ? pricedCellAt : cellAt)(history, wanted);
  const wanted = history.prices
    ? wantedPrices(history, query)
    : wantedBy(query, history.measure.kind === 'flow', history.periods);
  return withChanges(wanted, query, history.measure, cellFor);
}

/** Companies that are set against each other with no span named get the one that most of them have: a quarter, or else twelve months. */
function periodsOnOneSpan(query: Query, cellsFor: (periods: Query['periods']) => Cell[]): Query['periods'] {
  const { order, aggregate, filters, series, periods } = query;
  const isFree = !series && periods.every(({ months, to_date, is_year }) => !months && !to_date && !is_year);
  const figuresAt = (own: Query['periods']) => cellsFor(own).filter(isFigure);
  if (!(order ?? aggregate ?? filters[0]) || !isFree) return periods;
  if (unique(figuresAt(periods).map(({ months }) => months)).length < 2) return periods;
  const choices = [3, 12].map((months) => (periods.length ? periods : [LATEST]).map((own) => ({ ...own, months })));
  return maxBy(choices, (own) => figuresAt(own).filter((figure) => !noteOn(figure, 'other_span')).length)!;
}

/** A cell without what was needed only to make it. */
function finished(cell: Cell): Cell {
  if (!isFigure(cell)) return cell.nearest ? { ...cell, nearest: finished(cell.nearest) as StoredFigure } : cell;
  const { yearly_difference: _, comparative_source: __, change, parts, ...figure } = cell as StoredFigure;
  return {
    ...figure,
    ...(change && { change: { ...change, base: finished(change.base) as StoredFigure } }),
    ...(parts && { parts: parts.map(finished) as StoredFigure[] }),
  };
}

/**
 * Answers a query. A flagged or stale figure is given, and marked, but is never ranked, filtered or put in a median.
 * `alsoChange` adds a change to each figure, while the values are still what is compared.
 */
export async function figuresFor(
  services: Services,
  query: Query,
  { alsoChange }: { alsoChange?: 'year' | 'quarter' } = {},
): Promise<Figures> {
  const sql = await freshMarts(services);
  const [known, periods] = [await allCompanies(sql), await loadPeriods(sql)];
  const companies = companiesFor(query, known, periods);
  const yardsticks = query.filters.flatMap(({ company }) => company ?? []);
  const involved = companiesFor(
    { ...query, companies: [...companies.map(({ company_id }) => company_id), ...yardsticks], excluded: [] },
    known,
    periods,
  );
  const historyOf = await loadHistories(
    sql,
    services,
    { ...query, change: query.change ?? alsoChange ?? null },
    involved,
    periods,
  );
  const converter = query.currency ? await converterTo(sql, query.currency) : undefined;
  const stale = isForLatest(query) ? staleAmong(companies) : new Set<string>();
  const marked = new Set(companies.filter((own) => own.is_stale && isForLatest(query)).map((own) => own.company_id));

  const spans = new Map<string, Query['periods']>();
  function column(key: string, ids: string[], change: Query['change']): { cells: Cell[]; yardstick: Yardstick } {
    const measure = measureOf(services, key);
    const cellsFor = (periods: Query['periods']) =>
      ids.flatMap((id) => cellsIn(historyOf(id, measure), { ...query, periods, change: change ?? alsoChange ?? null }));
    // A measure that is filtered is shown on the span that it was filtered on.
    if (!spans.has(key)) spans.set(key, periodsOnOneSpan(query, cellsFor));
    const cells = cellsFor(spans.get(key)!)
      .map((cell) => inCurrency(cell, converter))
      .map((cell) => (isFigure(cell) && marked.has(cell.company_id) ? withNote(cell, { code: 'stale' }) : cell));
    return { cells, yardstick: { measure, byChange: Boolean(change), stale } };
  }

  const result: Figures = { query, companies, cells: [], summaries: [], left_out: [], filtered: null };
  function noteLeftOut(cells: Cell[], yardstick: Yardstick, used: Cell[]): void {
    const usedIds = new Set(used.map(({ company_id }) => company_id));
    for (const cell of cells) {
      const { company_id, company, metric } = cell;
      if (
        usedIds.has(company_id) ||
        result.left_out.some((own) => own.company_id === company_id && own.metric === metric)
      )
        continue;
      result.left_out.push({ company_id, company, metric, because: objectionTo(cell, yardstick) ?? 'other_currency' });
    }
  }

  let shown = companies.map(({ company_id }) => company_id);
  let judged = shown;
  for (const filter of query.filters) {
    const change = filter.is_change ? (query.change ?? 'year') : null;
    const { cells, yardstick } = column(filter.measure, unique([...judged, ...yardsticks]), change);
    const outcome = filtered(cells, filter, yardstick, query.currency ?? 'SEK');
    noteLeftOut(cells, yardstick, outcome.judged);
    judged = judged.filter((id) => outcome.judged.some(({ company_id }) => company_id === id));
    shown = shown.filter((id) => outcome.passed.some(({ company_id }) => company_id === id));
    result.filtered = { judged: judged.length, passed: shown.length };
  }

  for (const [at, key] of query.measures.entries()) {
    const isFilterOnly = at > 0 && query.filters.some(({ measure, is_change }) => measure === key && !is_change);
    const { cells, yardstick } = column(key, shown, isFilterOnly ? null : query.change);
    const usable = usableIn(cells, yardstick);
    const isRanked = at === 0 && query.order !== null;
    const kept = isRanked ? ranked(usable, yardstick, query) : usable;
    const isOnePeriod = cells.length === shown.length && !query.series;
    const isByPeriod = !isOnePeriod && !isRanked && shown.length > 1 && query.aggregate !== 'sum';
    const { summaries, first } = summarised(query.aggregate || isOnePeriod ? kept : [], yardstick, isByPeriod);
    if (isRanked || query.aggregate || isOnePeriod) noteLeftOut(cells, yardstick, usable);
    const inMedian = new Set<Cell>(first);
    const laidOut = (isRanked ? kept : cells).map((cell) =>
      inMedian.has(cell) ? { ...cell, is_in_median: true } : cell,
    );
    result.cells.push(...laidOut.map(finished));
    result.summaries.push(...summaries);
    if (isRanked) shown = unique(kept.map(({ company_id }) => company_id));
  }
  return result;
}
