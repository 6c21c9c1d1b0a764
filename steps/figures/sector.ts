// The companies and their periods, which a query is settled against.
import type { Company } from '../../domain/companies.js';
import type { KnownPeriod } from '../../domain/figures/stored.js';
import { oncePer } from '../../domain/lists.js';
import { withSectorGroups } from '../../domain/sectors.js';
import { allCompanies } from '../companies/list.js';
import type { Mart } from '../mart/open.js';

export interface Sector {
  /** Each has its sector among its groups. */
  known: Company[];
  /** The ids of those that are no property companies. */
  outsiders: Set<string>;
  /** Each company's periods, the earliest first. One with nothing loaded has no entry. */
  periods: Map<string, KnownPeriod[]>;
}

/** It is read once for each opening of the mart. */
export const sectorOf = oncePer(async ({ sql, relation }: Mart): Promise<Sector> => {
  const known = withSectorGroups(await allCompanies(sql));
  const rows = await sql<{ company_id: string; periods: KnownPeriod[]; may_be_property: boolean }[]>`
    select company_id, periods, may_be_property from ${relation('int_company_periods')}`;
  const isKept = (id: string) => known.some((company) => company.id === id && company.status !== 'removed');
  const kept = rows.filter(({ company_id }) => isKept(company_id));
  const hasSector = (id: string) => known.some((company) => company.id === id && company.sector);
  const outsiders = kept.filter(({ company_id, may_be_property }) => !may_be_property && !hasSector(company_id));
  return {
    known,
    outsiders: new Set(outsiders.map(({ company_id }) => company_id)),
    periods: new Map(kept.map(({ company_id, periods }) => [company_id, periods])),
  };
});
