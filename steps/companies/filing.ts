// Files reports under companies, so that the order in which they arrive makes no difference.
// The caller holds the lock on the companies.
import { insertRows, type Queries } from '../../adapters/db/sql.js';
import { type Company, distinctiveName, findCompany, nameKey, namesOf, newCompany } from '../../domain/companies.js';
import { UsageError } from '../../domain/errors.js';
import { companyOf, fitOf, fitsBetter, type Issuer, namesFrom } from '../../domain/issuers.js';
import { slugOf } from '../../domain/text.js';
import { markStale } from '../transform/news.js';
import { allCompanies } from './list.js';
import { absorb, separateDecisions } from './merge.js';

interface Filed {
  id: string;
  issuer: Issuer;
}

/** A company's reports that no person has assigned, the latest first. */
const filedUnder = (tx: Queries, { id }: Company) => tx<Filed[]>`
  select id, issuer from raw.reports
  where company_id = ${id} and issuer is not null and not is_company_assigned
  order by kind = 'report' desc, period_end desc nulls last, published_on desc nulls last, language = 'sv' desc, id`;

const issuersUnder = async (tx: Queries, company: Company): Promise<Issuer[]> =>
  (await filedUnder(tx, company)).map(({ issuer }) => issuer);

/** Two legal persons may have had the same name. The later to arrive is told apart by its number. */
const freeName = (companies: Company[], name: string, number: string | null): string =>
  number && companies.some((company) => nameKey(company.name) === nameKey(name)) ? `${name} (${number})` : name;

export function assertNamesCompany(name: string): void {
  if (!slugOf(name)) throw new UsageError(`"${name}" cannot be a company's name, since it has no letters or digits.`);
}

/** A new company, with a key that no other has had. */
export async function unusedCompany(tx: Queries, name: string, taken: string[] = []): Promise<Company> {
  assertNamesCompany(name);
  const company = newCompany(name);
  const used = [...taken, ...(await tx<{ id: string }[]>`select id from raw.companies`).map(({ id }) => id)];
  let id = company.id;
  for (let count = 2; used.includes(id); count++) id = `${company.id}-${count}`;
  return { ...company, id };
}

async function addCompany(tx: Queries, name: string, details: Partial<Company> = {}): Promise<string> {
  const company = { ...(await unusedCompany(tx, name)), ...details };
  await insertRows(tx, 'raw.companies', [company]);
  return company.id;
}

/** The id of the company that a person has named. */
export async function companyIdByName(tx: Queries, name: string): Promise<string> {
  return findCompany(await allCompanies(tx), name)?.id ?? addCompany(tx, name);
}

/** A company on the list, such as "Eken", may have taken the number of "Eken Holding" before its own report came. */
async function misnumbered(tx: Queries, companies: Company[], issuer: Issuer): Promise<Company | undefined> {
  for (const company of companies.filter((own) => own.listed && fitOf(own, issuer.name) > 0))
    if (fitsBetter(company, issuer, await issuersUnder(tx, company))) return company;
  return undefined;
}

/** The id of an issuer's company, which is made if it is new, and learns its number if it had none. */
export async function companyIdOf(tx: Queries, issuer: Issuer): Promise<string> {
  const { name, registrationNumber: number } = issuer;
  const companies = await allCompanies(tx);
  const known = companyOf(companies, issuer);
  if (known && (known.registration_number || !number)) return known.id;
  const company = known ?? (number ? await misnumbered(tx, companies, issuer) : undefined);
  if (!company) return addCompany(tx, name, { name: freeName(companies, name, number), registration_number: number });
  await tx`update raw.companies set registration_number = ${number} where id = ${company.id}`;
  return company.id;
}

async function refile(tx: Queries, company: Company): Promise<void> {
  const targets = new Map<string, string>();
  for (const { id, issuer } of await filedUnder(tx, company)) {
    const key = JSON.stringify(issuer);
    const target = targets.get(key) ?? (await companyIdOf(tx, issuer));
    targets.set(key, target);
    if (target === company.id) continue;
    await tx`update raw.reports set company_id = ${target} where id = ${id}`;
    await separateDecisions(tx, id, company.id, target);
    await markStale(tx, [company.id, target]);
  }
}

/** Takes in the companies that were known only by a name that has turned out to be this one's. */
async function absorbNamesakes(tx: Queries, company: Company, companies: Company[]): Promise<void> {
  const names = (await issuersUnder(tx, company)).flatMap(({ name, formerNames }) => [name, ...formerNames]);
  for (const other of companies.filter((own) => !own.registration_number && own.status !== 'removed')) {
    const fit = Math.max(0, ...names.map((name) => fitOf(other, name)));
    if (fit < 2) continue;
    // Reports that a person has put there, or that have not been read for their number yet, may be another's.
    const { count } = await tx`
      select from raw.reports where company_id = ${other.id} and (${fit < 3} or is_company_assigned or issuer is null)`;
    if (count) continue;
    const keepsOther = other.listed && !company.listed;
    company = keepsOther ? await absorb(tx, other, company) : await absorb(tx, company, other);
  }
}

async function rename(tx: Queries, company: Company): Promise<void> {
  const { name: wanted, former_names } = namesFrom(company, await issuersUnder(tx, company));
  const others = (await allCompanies(tx)).filter(({ id }) => id !== company.id);
  const name = freeName(others, wanted, company.registration_number);
  if (name === company.name && former_names.join() === company.former_names.join()) return;
  await tx`update raw.companies set name = ${name}, former_names = ${former_names}::text[] where id = ${company.id}`;
  await markStale(tx, [company.id]);
}

/** Looks again at the companies that a newly filed report may have told something about. */
export async function settleAround(tx: Queries, companyId: string, issuer: Issuer): Promise<void> {
  const cores = [issuer.name, ...issuer.formerNames].map(distinctiveName);
  const isRelated = (company: Company) =>
    company.id === companyId || namesOf(company).some((name) => cores.includes(distinctiveName(name)));
  const related = async () => (await allCompanies(tx)).filter(isRelated);
  for (const company of await related()) await refile(tx, company);
  const companies = await allCompanies(tx);
  const own = companies.find(({ id }) => id === companyId);
  if (own?.registration_number) await absorbNamesakes(tx, own, companies);
  for (const company of await related()) await rename(tx, company);
}
