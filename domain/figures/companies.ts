// Which companies a query means, and which of them have fallen behind.
import type { Company } from '../companies.js';
import type { AskedCompany } from './cell.js';
import type { Query } from './query.js';
import { unique } from '../lists.js';
import { monthOfDate } from '../periods.js';
import type { KnownPeriod } from './stored.js';
import { latestEnd } from './periods.js';

const MAX_MONTHS_BEHIND = 9;

/** The companies whose last report is over nine months older than the newest among them. */
export function staleAmong(companies: Pick<AskedCompany, 'company_id' | 'latest'>[]): Set<string> {
  const newest = Math.max(...companies.flatMap(({ latest }) => (latest ? monthOfDate(latest) : [])));
  const stale = companies.filter(({ latest }) => latest && newest - monthOfDate(latest) > MAX_MONTHS_BEHIND);
  return new Set(stale.map(({ company_id }) => company_id));
}

/** Those named, in their order, and then the loaded members of the groups. A delisted one counts only for a named period. */
export function companiesFor(query: Query, known: Company[], periods: Map<string, KnownPeriod[]>): AskedCompany[] {
  const { companies, groups, excluded } = query;
  const latestOf = ({ id }: Company) => ({ company_id: id, latest: latestEnd(periods.get(id) ?? []) });
  const isDated = query.periods.length > 0 && query.periods.every(({ end }) => end);
  const hasReported = ({ id, status }: Company) =>
    status === 'active' || (isDated && query.periods.some(({ end }) => (latestEnd(periods.get(id)!) ?? '') >= end!));
  const loaded = known.filter((company) => periods.has(company.id) && hasReported(company));
  const members = loaded.filter((company) =>
    groups.length ? company.groups.some((group) => groups.includes(group)) : companies.length === 0,
  );
  const named = companies.flatMap((id) => known.find((company) => company.id === id) ?? []);
  const stale = staleAmong([...loaded, ...named].map(latestOf));
  return unique([...named, ...members.sort((a, b) => a.name.localeCompare(b.name, 'sv'))])
    .filter(({ id }) => !excluded.includes(id))
    .map((company) => ({
      ...latestOf(company),
      company: company.name,
      groups: company.groups,
      is_stale: stale.has(company.id),
    }));
}
