import { lockFor, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { type Company, findCompany, nameKey, namesOf, numbersOf } from '../../domain/companies.js';
import { UsageError } from '../../domain/errors.js';
import type { CompanyDetails } from '../../domain/input/company-csv.js';
import { unique } from '../../domain/lists.js';
import { chosenSector } from '../../domain/sectors.js';
import { unusedCompany } from './filing.js';
import { allCompanies } from './list.js';

function merged(company: Company, details: CompanyDetails): Company {
  const isNewName = !namesOf(company).some((name) => nameKey(name) === nameKey(details.name));
  const hasNewSlug = details.mfn_slug && details.mfn_slug !== company.mfn_slug;
  return {
    ...company,
    aliases: unique([...company.aliases, ...(details.aliases ?? []), ...(isNewName ? [details.name] : [])]),
    tickers: unique([...company.tickers, ...(details.tickers ?? [])]),
    isins: unique([...company.isins, ...(details.isins ?? [])]),
    currency: details.currency ?? company.currency,
    mfn_slug: details.mfn_slug ?? company.mfn_slug,
    mfn_entity_id: hasNewSlug ? null : company.mfn_entity_id,
    ir_url: details.ir_url ?? company.ir_url,
    registration_number: company.registration_number ?? details.registration_number ?? null,
    ...(details.sector !== undefined && { sector: chosenSector(details.sector), is_sector_chosen: true }),
    listed: true,
  };
}

/** Puts companies on the list, all or none. One already known by registration number, ISIN, ticker or name gets the new details. */
export async function saveCompanies(
  services: Services,
  given: CompanyDetails[],
): Promise<{ added: Company[]; updated: Company[] }> {
  return (await services.db()).begin(async (tx) => {
    await lockFor(tx, 'companies');
    const before = await allCompanies(tx);
    const companies = new Map(before.map((company) => [company.id, company]));
    const touched = new Set<string>();
    for (const details of given) {
      const all = [...companies.values()];
      const codes = [...(details.isins ?? []), ...(details.tickers ?? [])];
      const number = details.registration_number;
      const possible = all.filter((company) => !number || !company.registration_number);
      const known =
        all.find((company) => number && numbersOf(company).includes(number)) ??
        possible.find((company) => [...company.isins, ...company.tickers].some((code) => codes.includes(code))) ??
        findCompany(possible, details.name);
      const namesake = !known && all.find(({ name }) => nameKey(name) === nameKey(details.name));
      if (namesake)
        throw new UsageError(
          `${namesake.name} has the registration number ${namesake.registration_number}, not ${number}.`,
        );
      const company = merged(known ?? (await unusedCompany(tx, details.name, [...companies.keys()])), details);
      companies.set(company.id, company);
      touched.add(company.id);
    }
    const saved = [...touched].map((id) => companies.get(id)!);
    await upsertRows(tx, 'raw.companies', ['id'], saved);
    const isOld = ({ id }: Company) => before.some((company) => company.id === id);
    return { added: saved.filter((company) => !isOld(company)), updated: saved.filter(isOld) };
  });
}
