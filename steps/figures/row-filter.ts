// Which rows of a mart relation are asked for, as a SQL condition.
import type { Queries } from '../../adapters/db/sql.js';
import { UsageError } from '../../domain/errors.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { membersOf } from '../companies/groups.js';
import { allCompanies, requireCompany } from '../companies/list.js';

export interface RowFilter {
  company?: string | string[];
  group?: string | string[];
  period?: string;
  /** Quarters or years, both included. */
  from?: string;
  to?: string;
}

const listOf = (given: string | string[] | undefined): string[] => [given ?? []].flat().filter(Boolean);

/** Those named, and the groups' members. Undefined when nobody is named. */
export async function companyIdsOf(sql: Queries, { company, group }: RowFilter): Promise<string[] | undefined> {
  if (listOf(company).length + listOf(group).length === 0) return undefined;
  const known = await allCompanies(sql);
  const found = listOf(group).flatMap((name) => membersOf(known, name));
  for (const name of listOf(company)) found.push(await requireCompany(sql, name));
  return found.map(({ id }) => id);
}

const quarterOf = (typed: string, ofYear = ''): string =>
  quarterLabel(parsePeriod(/^\d{4}$/.test(typed.trim()) ? typed.trim() + ofYear : typed));

/** `columns` are the relation's. A filter on what it lacks is refused, since ignoring it would give other rows than asked for. */
export async function conditionOf(sql: Queries, columns: string[], filter: RowFilter, metric: string | undefined) {
  const column = (name: string, what: string) => {
    if (columns.includes(name)) return sql(name);
    throw new UsageError(`That relation has no ${name}, so it cannot be filtered by ${what}.`);
  };
  const quarter = () => sql`to_char(${column('period_end', 'period')}, 'YYYY"Q"Q')`;
  const [ids, { period, from, to }] = [await companyIdsOf(sql, filter), filter];
  const where = sql`true
    ${ids ? sql`and ${column('company_id', 'company')} = any (${ids}::text[])` : sql``}
    ${period ? sql`and ${quarter()} = ${quarterOf(period)}` : sql``}
    ${from ? sql`and ${quarter()} >= ${quarterOf(from, 'Q1')}` : sql``}
    ${to ? sql`and ${quarter()} <= ${quarterOf(to, 'Q4')}` : sql``}
    ${metric && columns.includes('metric') ? sql`and metric = ${metric}` : sql``}`;
  // A fragment is a promise too, and awaiting it would run it.
  return { where };
}
