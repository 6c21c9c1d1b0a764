// The mart's own relations, row for row, as a BI tool sees them.
import { paged } from '../../adapters/db/paging.js';
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import { UsageError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import type { Row, Sheet } from '../../domain/mart/sheet.js';
import { asOf } from '../mart/as-of.js';
import type { Mart } from '../mart/open.js';
import { projectOf } from '../transform/build-marts.js';
import { changedUntil, SYNCED } from '../transform/mart-changes.js';
import type { CompanySet, SqlModel } from '../transform/project.js';
import { sheetInCurrency } from './converted-rows.js';
import { CHANGE_COLUMNS, changedRows } from './relation-changes.js';
import { forMetric, typesOf } from './relation-columns.js';
import { isAfter, readCursor, writeCursor } from './relation-cursor.js';
import { companyIdsOf, conditionOf, type RowFilter } from './row-filter.js';

export interface MartFilter extends RowFilter {
  /** In the wide mart it leaves out the other metrics' columns. */
  metric?: string;
  /** Amounts are converted to it. */
  currency?: string;
  limit?: number;
  offset?: number;
  /** A page's `next`. */
  after?: string;
  /** Only what was public on this day. */
  as_of?: string;
  /** Only rows that changed later, and the keys of those that were removed. */
  changed_since?: string;
}

export interface Page extends Sheet {
  /** Of all pages. */
  total: number;
  next: string | undefined;
  /** What to give as `changed_since` next time. All pages of one listing have the first one's. */
  changed_until: string;
}

function martNamed(services: Services, typed: string): SqlModel {
  const marts = projectOf(services).models.filter(({ schema }) => schema === 'marts');
  const model = marts.find(
    ({ name }) =>
      name.toLowerCase() ===
      typed
        .trim()
        .toLowerCase()
        .replace(/^marts\./, ''),
  );
  if (model) return model;
  throw new UsageError(
    `There is no relation "${typed}". The mart has ${marts
      .map(({ name }) => name)
      .sort()
      .join(', ')}.`,
  );
}

/** A relation's model, if it can be filtered so. */
export function modelToList(services: Services, relation: string, filter: MartFilter): SqlModel {
  const model = martNamed(services, relation);
  const special = (['changed_since', 'as_of', 'currency', 'after'] as const).find((name) => filter[name]);
  if (special && !SYNCED[model.name])
    throw new UsageError(`${special} serves only ${Object.keys(SYNCED).join(' and ')}.`);
  if (filter.changed_since && (filter.as_of ?? filter.currency))
    throw new UsageError('changed_since gives the stored rows of today, so it takes no as_of or currency.');
  return model;
}

/** The rows of a mart relation in a stable order. */
export async function martRows(services: Services, relation: string, filter: MartFilter = {}): Promise<Page> {
  const model = modelToList(services, relation, filter);
  const companySet = filter.as_of ? await companyIdsOf(await services.db(), filter) : undefined;
  return asOf(services, { day: filter.as_of, marts: [model.name], companySet }, (mart) => pageOf(mart, model, filter));
}

/** A removed row has no company's name to be sorted by. */
export const isByName = (columns: string[], filter: MartFilter): boolean =>
  columns.includes('company') && !filter.changed_since;

/** `scope` narrows the filter further, to some companies. */
export async function pageOf(mart: Mart, model: SqlModel, filter: MartFilter, companySet?: CompanySet): Promise<Page> {
  const { currency, limit, offset, after, changed_since: since } = filter;
  const { sql, catalogue } = mart;
  const types = await typesOf(sql, model);
  const stored = Object.keys(types);
  const metric = filter.metric && findMetric({ metrics: factMeasuresOf(catalogue) }, filter.metric).key;
  const { where } = await conditionOf(sql, stored, filter, metric);
  const order = unique([...(isByName(stored, filter) ? ['company'] : []), ...model.grain]);
  const cursor = after ? readCursor(after, order) : undefined;
  const changed_until = cursor?.changed_until ?? (await changedUntil(sql));

  const wanted = sql`
    from ${since ? changedRows(sql, model, stored, since) : mart.relation(model.name)} as own
    where ${where} ${companySet ? sql`and company_id = any (${companySet}::text[])` : sql``}`;
  const rows = await sql<Row[]>`
    select * ${wanted} ${cursor ? sql`and ${isAfter(sql, model, cursor, order)}` : sql``}
    order by ${order.length ? sql`${sql(order)},` : sql``} ${model.grain.length ? sql`1` : sql`own::text`}
    ${paged(sql, { limit: limit && limit + 1, offset })}`;
  const [counted] = (limit ?? offset ?? after) ? await sql<{ count: number }[]>`select count(*) ${wanted}` : [];

  const last = limit && rows.length > limit ? rows[limit - 1] : undefined;
  const sheet = {
    columns: rows.columns.map(({ name }) => name),
    rows: rows.slice(0, limit),
    types: { ...types, ...(since ? CHANGE_COLUMNS : {}) },
  };
  return {
    ...(await sheetInCurrency(sql, catalogue, forMetric(sheet, catalogue, metric), currency)),
    total: counted?.count ?? rows.length,
    next: last && writeCursor({ changed_until, last }, order),
    changed_until,
  };
}
