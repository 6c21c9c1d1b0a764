import type { Queries } from '../../adapters/db/sql.js';
import { type Company, distinctiveName, findCompany, nameKey, suggestCompany } from '../../domain/companies.js';
import { KvartalError } from '../../domain/errors.js';

export const allCompanies = async (sql: Queries): Promise<Company[]> => [
  ...(await sql<Company[]>`select * from raw.companies where merged_into is null order by id`),
];

export function companyMeant(companies: Company[], typed: string): Company | undefined {
  const [short, other] = companies.filter(({ name }) => distinctiveName(name).split(' ')[0] === nameKey(typed));
  return findCompany(companies, typed) ?? (other ? undefined : short);
}

export async function unknownNames(sql: Queries, names: string[]): Promise<string[]> {
  const companies = await allCompanies(sql);
  return names.filter((name) => !companyMeant(companies, name));
}

/** The company that a user means, also by the first word of its name. A near miss is suggested, never guessed. */
export async function requireCompany(sql: Queries, typed: string): Promise<Company> {
  const companies = await allCompanies(sql);
  const company = companyMeant(companies, typed);
  if (company) return company;
  const near = suggestCompany(companies, typed);
  const advice = near
    ? `Did you mean ${near.name}?`
    : '`kvartal companies list` shows the known ones, and `kvartal companies add` adds one.';
  throw new KvartalError('unknown_company', `No company is called "${typed}". ${advice}`);
}
