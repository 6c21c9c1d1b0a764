import { quarterLabel } from '../domain/periods.js';
import { type Company, type CompanyStatus, isRefreshed } from '../domain/companies.js';
import { chosenSector, NO_SECTOR } from '../domain/sectors.js';
import { groupsOf, membersOf, setGroup, setSector, setStatus } from '../steps/companies/groups.js';
import { readUserTable } from '../steps/read/user-table.js';
import type { Services } from '../adapters/services.js';
import { checkDetails, companiesInRows, companyHeadersIn, type CompanyDetails } from '../domain/input/company-csv.js';
import { allCompanies, requireCompany } from '../steps/companies/list.js';
import { saveCompanies } from '../steps/companies/save.js';
import { print, printJson, printRows } from './output.js';

const sectorText = ({ sector, is_sector_chosen }: Company) =>
  sector && (is_sector_chosen ? sector : `${sector} (model-labelled)`);

export async function list(services: Services, name: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const sql = await services.db();
  const companies = name ? [await requireCompany(sql, name)] : await allCompanies(sql);
  const latest = await sql<
    { company_id: string; period_end: string }[]
  >`select company_id, max(period_end) as period_end from raw.reports where period_end is not null group by 1`;
  const latestOf = (id: string) =>
    latest.filter(({ company_id }) => company_id === id).map(({ period_end }) => quarterLabel(period_end))[0];
  const forPeople = companies.map((company) => ({
    name: company.name,
    ticker: company.tickers[0],
    isin: company.isins[0],
    'mfn slug': company.mfn_slug,
    site: company.ir_url,
    'latest report': latestOf(company.id) ?? 'none',
    'in refresh --all': isRefreshed(company) ? 'yes' : 'no',
    status: company.status,
    groups: company.groups,
    sector: sectorText(company),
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
    registrationNumber?: string;
    sector?: string;
  },
): Promise<void> {
  const { alias, ticker, isin, currency, mfnSlug, irUrl, registrationNumber: registration_number } = options;
  return save(services, [
    checkDetails({
      name,
      aliases: alias,
      tickers: ticker,
      isins: isin,
      currency,
      mfn_slug: mfnSlug,
      ir_url: irUrl,
      registration_number,
      sector: options.sector,
    }),
  ]);
}

export async function importCsv(services: Services, file: string, { json }: { json?: boolean }): Promise<void> {
  await save(services, companiesInRows(await readUserTable(services, file, companyHeadersIn)), json);
}

export async function group(
  services: Services,
  name: string | undefined,
  companies: string[],
  { remove, json }: { remove?: boolean; json?: boolean },
): Promise<void> {
  if (name && companies.length) await setGroup(services, name, companies, !remove);
  const all = await allCompanies(await services.db());
  const isEmptied = companies.length > 0 && remove;
  const rows = (name && !isEmptied ? [name] : groupsOf(all)).map((own) => ({
    group: own,
    companies: membersOf(all, own).map((company) => company.name),
  }));
  printRows(rows, json, 'There are no groups.');
}

export async function sector(
  services: Services,
  name: string | undefined,
  companies: string[],
  { json }: { json?: boolean },
): Promise<void> {
  const isAsked = (company: Company) => (name ? company.sector === chosenSector(name) : company.sector !== null);
  const found =
    name && companies.length
      ? await setSector(services, name, companies)
      : (await allCompanies(await services.db())).filter(isAsked);
  const sorted = found.toSorted((a, b) => (a.sector ?? '').localeCompare(b.sector ?? ''));
  const rows = sorted.map(({ name: company, sector, is_sector_chosen }) => ({ company, sector, is_sector_chosen }));
  const forPeople = sorted.map((company) => ({ company: company.name, sector: sectorText(company) ?? NO_SECTOR }));
  printRows(rows, json, 'No company has that sector.', forPeople);
}

export async function mark(services: Services, name: string, status: CompanyStatus): Promise<void> {
  print(`${(await setStatus(services, name, status)).name} is marked as ${status}.`);
}
