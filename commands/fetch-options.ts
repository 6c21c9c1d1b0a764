import type { Services } from '../adapters/services.js';
import { targetsOf } from '../domain/backfill/range.js';
import { type Company, isRefreshed } from '../domain/companies.js';
import { UsageError } from '../domain/errors.js';
import { membersOf } from '../steps/companies/groups.js';
import { allCompanies, requireCompany } from '../steps/companies/list.js';

/** What `refresh` and `discover` are asked for. */
export interface FetchOptions {
  all?: boolean;
  group?: string;
  period?: string;
  since?: string;
  until?: string;
  force?: boolean;
  json?: boolean;
}

export async function companiesFor(services: Services, names: string[], options: FetchOptions): Promise<Company[]> {
  targetsOf(options);
  if ([options.all, options.group, names.length].filter(Boolean).length !== 1)
    throw new UsageError('Name one or more companies, or use --all or --group.');
  const sql = await services.db();
  if (names.length > 0) return Promise.all(names.map((name) => requireCompany(sql, name)));
  const all = await allCompanies(sql);
  return (options.group ? membersOf(all, options.group) : all).filter(isRefreshed);
}
