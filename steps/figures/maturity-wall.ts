import type { Services } from '../../adapters/services.js';
import type { MaturityWall } from '../../domain/figures/breakdown.js';
import { wallsOf } from '../../domain/figures/maturity-wall.js';
import { withSectorGroups } from '../../domain/sectors.js';
import { allCompanies } from '../companies/list.js';
import { breakdownsFor } from './breakdowns.js';
import { breakdownQueryOf } from './request.js';

/** The debt of each company's last ladder, by the year that it falls due. */
export async function maturityWall(services: Services, group?: string): Promise<MaturityWall> {
  const request = {
    breakdown: 'debt_maturity' as const,
    metric: ['interest_bearing_debt'],
    group: group ? [group] : [],
  };
  const query = await breakdownQueryOf(services, request);
  const { companies, tables } = await breakdownsFor(services, query);
  // A query passes over a group's members that have no report, and the wall must name them.
  const unloaded = withSectorGroups(await allCompanies(await services.db()))
    .filter(({ status, groups }) => status === 'active' && groups.some((own) => query.groups.includes(own)))
    .filter(({ id }) => !companies.some(({ company_id }) => company_id === id))
    .map(({ id, name, groups }) => ({ company_id: id, company: name, groups, latest: null, is_stale: false }));
  return wallsOf({ companies: [...companies, ...unloaded], tables });
}
