import type { Services } from '../adapters/services.js';
import { type Company, isRefreshed } from '../domain/companies.js';
import { UsageError } from '../domain/errors.js';
import { targetsOf } from '../functions/refresh.js';
import { allCompanies, requireCompany } from '../steps/companies/list.js';

/** What `refresh` and `discover` are asked for. */
export interface FetchOptions {
  all?: boolean;
  period?: string;
  since?: string;
  until?: string;
  force?: boolean;
  json?: boolean;
}

export async function companiesFor(services: Services, names: string[], options: FetchOptions): Promise<Company[]> {
  targetsOf(options);
  if (Boolean(options.all) === names.length > 0) throw new UsageError('Name one or more companies, or use --all.');
  const sql = await services.db();
  return options.all
    ? (await allCompanies(sql)).filter(isRefreshed)
    : Promise.all(names.map((name) => requireCompany(sql, name)));
}
