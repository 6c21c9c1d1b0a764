// Companies side by side: each one's latest report, or its report for a quarter.
import type { Services } from '../../adapters/services.js';
import { isFigure, type PeerTable } from '../../domain/figures/cell.js';
import { definedDifferently } from '../../domain/figures/definitions.js';
import { unique } from '../../domain/lists.js';
import { quarterLabel } from '../../domain/periods.js';
import { fold } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';
import { figuresFor } from './figures.js';
import { loadPeriods } from './load.js';
import { queryOf, type Span } from './request.js';

export interface PeerRequest {
  period?: string;
  basis?: Span;
  group?: string;
  /** Only the companies with this in their names. */
  find?: string;
  currency?: string;
}

export async function peerTable(services: Services, request: PeerRequest): Promise<PeerTable> {
  const { period, basis = 'r12', group, find = '', currency } = request;
  const sql = await freshMarts(services);
  const [known, periods] = [await allCompanies(sql), await loadPeriods(sql)];
  const query = await queryOf(services, {
    period: period ? [period] : [],
    basis,
    group: group ? [group] : [],
    currency,
  });
  const quarter = period && quarterLabel(query.periods[0]!.end!);
  const isListed = (id: string) =>
    !quarter || periods.get(id)?.some(({ period_end }) => quarterLabel(period_end) === quarter);
  const hidden = known.filter(({ id, name }) => !isListed(id) || !fold(name).includes(fold(find.trim())));
  const figures = await figuresFor(
    services,
    { ...query, excluded: hidden.map(({ id }) => id) },
    { alsoChange: 'year' },
  );
  return {
    ...figures,
    quarters: unique([...periods.values()].flat().map(({ period_end }) => quarterLabel(period_end)))
      .sort()
      .reverse(),
    groups: unique(known.flatMap(({ id, groups }) => (periods.has(id) ? groups : []))).sort(),
    currencies: unique(['SEK', 'EUR', ...figures.cells.flatMap((cell) => (isFigure(cell) && cell.currency) || [])]),
    defined_differently: definedDifferently(services.catalogue.metrics, figures.cells),
  };
}
