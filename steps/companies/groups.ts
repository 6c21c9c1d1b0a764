import type { Services } from '../../adapters/services.js';
import type { Company, CompanyStatus } from '../../domain/companies.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { fold, slugOf } from '../../domain/text.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';
import { allCompanies, requireCompany } from './list.js';

const MAX_GROUP_NAME = 60;

export const groupsOf = (companies: Company[]): string[] => unique(companies.flatMap(({ groups }) => groups)).sort();

/** The companies of a group, whose name may be typed in any letter case. */
export function membersOf(companies: Company[], group: string): Company[] {
  const members = companies.filter(({ groups }) => groups.some((own) => fold(own) === fold(group.trim())));
  if (members.length) return members;
  const known = groupsOf(companies);
  throw new KvartalError(
    'not_found',
    `There is no group "${group}". ${known.length ? `The groups are ${known.join(', ')}.` : '`kvartal companies group` makes one.'}`,
  );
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
