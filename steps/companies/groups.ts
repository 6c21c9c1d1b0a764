import type { Services } from '../../adapters/services.js';
import type { Company, CompanyStatus } from '../../domain/companies.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { chosenSector, sectorGroups, sectorNamed, withSectorGroups } from '../../domain/sectors.js';
import { fold, slugOf } from '../../domain/text.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';
import { allCompanies, requireCompany } from './list.js';

const MAX_GROUP_NAME = 60;

export const groupsOf = (companies: Company[]): string[] => unique(companies.flatMap(({ groups }) => groups)).sort();

/** The group or sector that a user means, in any letter case. A group of the user's own goes first. */
export function groupNamed(companies: Company[], group: string): string {
  const sector = sectorNamed(group);
  const found =
    groupsOf(companies).find((own) => fold(own) === fold(group.trim())) ?? (sector && sectorGroups(companies)[sector]);
  if (found) return found;
  const known = groupsOf(withSectorGroups(companies));
  throw new KvartalError(
    'not_found',
    `There is no group "${group}". ${known.length ? `The groups are ${known.join(', ')}.` : '`kvartal companies group` makes one.'}`,
  );
}

/** The companies of a group or a sector. */
export function membersOf(companies: Company[], typed: string): Company[] {
  const group = fold(groupNamed(companies, typed));
  return withSectorGroups(companies).filter(({ groups }) => groups.map(fold).includes(group));
}

/** Gives companies a sector, or with "none" takes it away. No later list of built-in sectors changes that. */
export async function setSector(services: Services, typed: string, names: string[]): Promise<Company[]> {
  const sector = chosenSector(typed);
  const sql = await services.db();
  const ids = (await Promise.all(names.map((name) => requireCompany(sql, name)))).map(({ id }) => id);
  await sql`update raw.companies set sector = ${sector}, is_sector_chosen = true where id = any (${ids}::text[])`;
  return (await allCompanies(sql)).filter(({ id }) => ids.includes(id));
}

/** Puts companies in a group, or takes them out of it. */
export async function setGroup(
  services: Services,
  typed: string,
  names: string[],
  isMember: boolean,
): Promise<Company[]> {
  if (!slugOf(typed) || typed.length > MAX_GROUP_NAME)
    throw new UsageError(`A group needs a name of at most ${MAX_GROUP_NAME} characters.`);
  const sql = await services.db();
  const group = groupsOf(await allCompanies(sql)).find((own) => fold(own) === fold(typed.trim())) ?? typed.trim();
  const ids = (await Promise.all(names.map((name) => requireCompany(sql, name)))).map(({ id }) => id);
  await sql`
    update raw.companies set groups = array_remove(groups, ${group}) || ${isMember ? [group] : []}::text[]
    where id = any (${ids}::text[])`;
  return (await allCompanies(sql)).filter(({ groups }) => groups.includes(group));
}

/** Marks a company. Nothing that is stored about it is deleted, so any mark can be taken back. */
export async function setStatus(services: Services, name: string, status: CompanyStatus): Promise<Company> {
  const sql = await services.db();
  const company = await requireCompany(sql, name);
  await sql.begin(async (tx) => {
    await tx`update raw.companies set status = ${status} where id = ${company.id}`;
    await markStale(tx, [company.id]);
  });
  await buildMarts(services);
  return { ...company, status };
}
