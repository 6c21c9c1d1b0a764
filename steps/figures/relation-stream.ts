// A whole mart relation, a company at a time. Other work gets the database between two companies.
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { LongSheet } from '../../domain/mart/sheet.js';
import { asOf } from '../mart/as-of.js';
import { openMart } from '../mart/open.js';
import { typesOf } from './relation-columns.js';
import { isByName, type MartFilter, martRows, modelToList, pageOf } from './relations.js';
import { companyIdsOf } from './row-filter.js';

/** The companies in the rows' order. One with no report has next to no rows, and shares a neighbour's page. */
async function companiesByPage(sql: Queries, ids: string[] | undefined, byName: boolean): Promise<string[][]> {
  const companies = await sql<{ id: string; has_reports: boolean }[]>`
    select id, exists (select from raw.reports where company_id = companies.id) as has_reports
    from raw.companies where ${ids ? sql`id = any (${ids}::text[])` : sql`true`}
    order by ${byName ? sql`name,` : sql``} id`;
  const pages: string[][] = [[]];
  let isFull = false;
  for (const { id, has_reports } of companies) {
    if (has_reports && isFull) pages.push([]);
    pages.at(-1)!.push(id);
    isFull ||= has_reports;
  }
  return pages;
}

/**
 * The first rows are read at once, so that a fault in the request comes before any output. A part that is asked for is one
 * page, and so is a user's own relation, whose companies may be any.
 */
export async function longSheetOf(services: Services, relation: string, filter: MartFilter): Promise<LongSheet> {
  const model = modelToList(services, relation, filter);
  const today = await openMart(services);
  const columns = Object.keys(await typesOf(today.sql, model));
  const isPart = Boolean(filter.limit ?? filter.offset ?? filter.after);
  if (isPart || !model.isBuiltIn || !columns.includes('company_id'))
    return { ...(await martRows(services, relation, filter)), more: [] };

  const ids = await companyIdsOf(today.sql, filter);
  const [first, ...rest] = await companiesByPage(today.sql, ids, isByName(columns, filter));
  const pageFor = (companySet: string[] | undefined) =>
    filter.as_of
      ? asOf(services, { day: filter.as_of, marts: [model.name], companySet }, (then) =>
          pageOf(then, model, filter, companySet),
        )
      : pageOf(today, model, filter, companySet);
  async function* more() {
    for (const companySet of rest) yield (await pageFor(companySet)).rows;
  }
  return { ...(await pageFor(first)), more: more() };
}
