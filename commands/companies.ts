import { decodeText } from '../adapters/decode-text.js';
import { readUserFile } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { checkDetails, companiesInCsv, type CompanyDetails } from '../domain/company-csv.js';
import { allCompanies, requireCompany } from '../steps/companies/list.js';
import { saveCompanies } from '../steps/companies/save.js';
import { print, printJson, printRows } from './output.js';

const MAX_CSV_MB = 10;

export async function list(services: Services, name: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const sql = await services.db();
  const companies = name ? [await requireCompany(sql, name)] : await allCompanies(sql);
  const forPeople = companies.map((company) => ({
    name: company.name,
    ticker: company.tickers[0],
    isin: company.isins[0],
    'mfn slug': company.mfn_slug,
    site: company.ir_url,
    refreshed: company.listed ? 'yes' : 'no',
  }));
  printRows(companies, json, 'There are no companies.', forPeople);
}

async function save(services: Services, companies: CompanyDetails[], json?: boolean): Promise<void> {
  const { added, updated } = await saveCompanies(services, companies);
  if (json) [...added, ...updated].forEach(printJson);
  else print(`Added ${added.length} ${added.length === 1 ? 'company' : 'companies'} and updated ${updated.length}.`);
}

export function add(
  services: Services,
  name: string,
  options: {
    alias?: string[];
    ticker?: string[];
    isin?: string[];
    currency?: string;
    mfnSlug?: string;
    irUrl?: string;
  },
): Promise<void> {
  const { alias, ticker, isin, currency, mfnSlug, irUrl } = options;
  return save(services, [
    checkDetails({ name, aliases: alias, tickers: ticker, isins: isin, currency, mfn_slug: mfnSlug, ir_url: irUrl }),
  ]);
}

export async function importCsv(services: Services, file: string, { json }: { json?: boolean }): Promise<void> {
  await save(services, companiesInCsv(await decodeText(await readUserFile(file, MAX_CSV_MB))), json);
}
