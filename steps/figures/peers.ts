// Companies side by side: each one's latest report, or its report for a quarter.
import type { Services } from '../../adapters/services.js';
import { isFigure, type PeerTable } from '../../domain/figures/cell.js';
import { definedDifferently } from '../../domain/figures/definitions.js';
import { concatMap, unique } from '../../domain/lists.js';
import { quarterLabel } from '../../domain/periods.js';
import { fold } from '../../domain/text.js';
import { openMart } from '../mart/open.js';
import { explainedFiguresIn } from './figures.js';
import { queryOf, type Span } from './request.js';
import { sectorOf } from './sector.js';

export interface PeerRequest {
  /** By default every measure. */
  metric?: string[];
  period?: string;
  basis?: Span;
  group?: string;
  /** Only the companies with this in their names or tickers. */
  find?: string;
  /** Only the companies with these ids. */
  company?: string[];
  currency?: string;
}

export async function peerTable(services: Services, request: PeerRequest): Promise<PeerTable> {
  const { metric, period, basis = 'r12', group, find = '', company = [], currency } = request;
  const mart = await openMart(services);
  const { known, periods } = await sectorOf(mart);
  const query = await queryOf(services, {
    metric,
    period: period ? [period] : [],
    basis,
    group: group ? [group] : [],
    currency,
  });
  const quarter = period && quarterLabel(query.periods[0]!.end!);
  const isListed = (id: string) =>
    !quarter || periods.get(id)?.some(({ period_end }) => quarterLabel(period_end) === quarter);
  const isFound = (names: string[]) => names.some((name) => fold(name).includes(fold(find.trim())));
  const isChosen = (id: string) => company.length === 0 || company.includes(id);
  const hidden = known.filter(
    ({ id, name, tickers }) => !isListed(id) || !isChosen(id) || !isFound([name, ...tickers]),
  );
  const excluded = hidden.map(({ id }) => id);
  const figures = (await explainedFiguresIn(mart, [{ query: { ...query, excluded }, alsoChange: 'year' }]))[0]!;
  const ends = unique(concatMap([...periods.values()], (own) => own.map(({ period_end }) => period_end)));
  return {
    ...figures,
    quarters: unique(ends.map(quarterLabel)).sort().reverse(),
    groups: unique(known.flatMap(({ id, groups }) => (periods.has(id) ? groups : []))).sort(),
    currencies: unique(['SEK', 'EUR', ...figures.cells.flatMap((cell) => (isFigure(cell) && cell.currency) || [])]),
    defined_differently: definedDifferently(services.catalogue.metrics, figures.cells),
  };
}
