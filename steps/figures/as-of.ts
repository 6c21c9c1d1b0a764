import type { Services } from '../../adapters/services.js';
import type { Figures } from '../../domain/figures/cell.js';
import type { Filter } from '../../domain/figures/query.js';
import { asOf } from '../mart/as-of.js';
import { explainedFiguresIn } from './figures.js';
import { type FigureRequest, queryOf } from './request.js';

const MARTS = ['all_facts', 'int_company_periods'];

/** Answers a request from what was public on its day `as_of`, or from everything if it has none. */
export async function requestedFigures(
  services: Services,
  { as_of: day, ...request }: FigureRequest & { as_of?: string },
  filters: Filter[] = [],
): Promise<Figures> {
  const query = { ...(await queryOf(services, request)), filters };
  const companySet = query.companies.length && !query.groups.length ? query.companies : undefined;
  const [figures] = await asOf(services, { day, marts: MARTS, companySet }, (then) =>
    explainedFiguresIn(then, [{ query }]),
  );
  return figures!;
}
