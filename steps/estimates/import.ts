import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { countHeaders } from '../../domain/estimates/columns.js';
import { type EstimateTable, type Owner, readEstimates } from '../../domain/estimates/table.js';
import { memoize, unique } from '../../domain/lists.js';
import { dayInSweden, monthOf, monthOfDate, quarterLabel } from '../../domain/periods.js';
import { allCompanies, requireCompany } from '../companies/list.js';
import { readUserTable } from '../read/user-table.js';
import { saveEstimates } from './store.js';

export interface ImportOptions {
  company?: string;
  period?: string;
  source?: string;
  skip_unknown?: boolean;
}

export interface EstimateImport extends Omit<EstimateTable, 'estimates'> {
  estimates: number;
  companies: string[];
  quarters: string[];
  sources: string[];
}

/** Stores the estimates of a CSV or XLSX file, all or none. */
export async function importEstimates(
  services: Services,
  file: string,
  options: ImportOptions = {},
): Promise<EstimateImport> {
  const lines = await readUserTable(services, file, countHeaders);
  const sql = await services.db();
  const companies = await allCompanies(sql);
  const latest = await sql<{ company_id: string; period_end: string; months: number }[]>`
    select distinct on (company_id) company_id, period_end, months_into_year as months from raw.reports
    where period_end is not null and months_into_year is not null order by company_id, period_end desc`;
  const now = new Date();
  function ownerOf({ id }: { id: string }): Owner {
    const own = latest.find(({ company_id }) => company_id === id);
    // An extended year, like no report at all, tells nothing of the next one.
    if (!own || own.months > 12) return { id, report: { end: monthOf(now.getFullYear(), 12), monthsIntoYear: 12 } };
    return { id, report: { end: monthOfDate(own.period_end), monthsIntoYear: own.months } };
  }
  const { estimates, ...skipped } = readEstimates(lines, {
    ...options,
    catalogue: services.catalogue,
    today: dayInSweden(now),
    source: options.source?.trim(),
    company: options.company ? ownerOf(await requireCompany(sql, options.company)) : undefined,
    ownerNamed: memoize((name) => {
      const company = findCompany(companies, name);
      return company && ownerOf(company);
    }),
  });
  await sql.begin((tx) => saveEstimates(tx, estimates));
  const ids = new Set(estimates.map(({ company_id }) => company_id));
  return {
    estimates: estimates.length,
    companies: companies.filter(({ id }) => ids.has(id)).map(({ name }) => name),
    quarters: unique(estimates.map(({ period_end }) => quarterLabel(period_end))).sort(),
    sources: unique(estimates.map(({ source }) => source)),
    ...skipped,
  };
}
