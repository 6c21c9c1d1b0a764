// The mart's own relations, row for row, as a BI tool sees them.
import { z } from 'zod';
import { json, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { columnOf, findMetric } from '../../domain/catalogue.js';
import { UsageError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import { asOf } from '../mart/as-of.js';
import type { Mart } from '../mart/open.js';
import { projectOf } from '../transform/build-marts.js';
import { changedUntil, SYNCED } from '../transform/mart-changes.js';
import type { SqlModel } from '../transform/project.js';
import { sheetInCurrency } from './converted-rows.js';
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

type Row = Record<string, unknown>;

export interface Sheet {
  columns: string[];
  rows: Row[];
  /** The database's names for the columns' types, where they are known. */
  types?: Record<string, string>;
}

export interface Page extends Sheet {
  /** Of all pages. */
  total: number;
  next: string | undefined;
  /** What to give as `changed_since` next time. All pages of one listing have the first one's. */
  changed_until: string;
}

/** A page goes on from the last one's last row, so that a build between two pages makes it skip nothing. */
const cursor = z.tuple([z.iso.datetime()], z.string());

function cursorOf(after: string, length: number): z.infer<typeof cursor> {
  const parsed = cursor.safeParse(Buffer.from(after, 'base64url').toString().split('\t'));
  if (parsed.success && parsed.data.length === length + 1) return parsed.data;
  throw new UsageError('after: follow the link to the next page as it is given.');
}

export function martNamed(services: Services, typed: string): SqlModel {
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

/** Runs work on the relations as they stood on the filter's day. */
export async function asFiltered<T>(
  services: Services,
  marts: string[],
  filter: MartFilter,
  work: (mart: Mart) => Promise<T>,
): Promise<T> {
  const scope = filter.as_of ? await companyIdsOf(await services.db(), filter) : undefined;
  return asOf(services, { day: filter.as_of, marts, scope }, work);
}

/** The rows of a mart relation in a stable order, with its columns even when there are no rows. */
export function martRows(services: Services, relation: string, filter: MartFilter = {}): Promise<Page> {
  const model = martNamed(services, relation);
  const special = (['changed_since', 'as_of', 'currency', 'after'] as const).find((name) => filter[name]);
  if (special && !SYNCED[model.name])
    throw new UsageError(`${special} serves only ${Object.keys(SYNCED).join(' and ')}.`);
  if (filter.changed_since && (filter.as_of ?? filter.currency))
    throw new UsageError('changed_since gives the stored rows of today, so it takes no as_of or currency.');
  return asFiltered(services, [model.name], filter, (then) => pageOf(then, model, filter));
}

async function typesOf(sql: Queries, { relation }: SqlModel): Promise<Record<string, string>> {
  const columns = await sql<{ name: string; type: string }[]>`
    select attname as name, format_type(atttypid, null) as type from pg_attribute
    where attrelid = to_regclass(${relation}) and attnum > 0 and not attisdropped order by attnum`;
  if (columns.length === 0) throw new UsageError(`${relation} is not built. \`kvartal models run\` says why.`);
  return Object.fromEntries(columns.map(({ name, type }) => [name, type]));
}

function sourceOf({ sql, relation }: Mart, { name, grain }: SqlModel, columns: string[], since: string | undefined) {
  if (!since) return sql`${relation(name)} as own`;
  return sql`(
    select ${sql(columns)}, changed_at, hash is null as is_removed
    from (select ${sql(grain)}, changed_at, hash from raw.mart_changes where relation = ${name} and changed_at > ${new Date(since)}) as changes
    left join marts.${sql(name)} using (${sql(grain)})) as own`;
}

function lastRow(sql: Queries, { name }: SqlModel, order: string[], values: string[]) {
  const row = json(sql, Object.fromEntries(order.map((column, at) => [column, values[at]])));
  return sql`(select ${sql(order)} from jsonb_populate_record(null::marts.${sql(name)}, ${row}))`;
}

export async function pageOf(mart: Mart, model: SqlModel, filter: MartFilter): Promise<Page> {
  const { metric, currency, limit, offset, after, changed_since: since } = filter;
  const { sql, catalogue } = mart;
  const types = await typesOf(sql, model);
  const [stored, measures] = [Object.keys(types), factMeasuresOf(catalogue)];
  const key = metric && findMetric({ metrics: measures }, metric).key;
  const { where } = await conditionOf(sql, stored, filter, key);
  // A removed row has no company's name to be sorted by.
  const order = unique([...(stored.includes('company') && !since ? ['company'] : []), ...model.grain]);
  const [changed_until, ...last] = after ? cursorOf(after, order.length) : [await changedUntil(sql)];
  const source = sourceOf(mart, model, stored, since);
  const rows = await sql<Row[]>`
    select * from ${source}
    where ${where} ${after ? sql`and (${sql(order)}) > ${lastRow(sql, model, order, last)}` : sql``}
    order by ${order.length ? sql`${sql(order)},` : sql``} ${model.grain.length ? sql`1` : sql`own::text`}
    limit ${limit ? limit + 1 : null} offset ${offset ?? 0}`;
  const isPart = Boolean(limit ?? offset ?? after);
  const [counted] = isPart ? await sql<{ count: number }[]>`select count(*) from ${source} where ${where}` : [];
  const [shown, edge] = [rows.slice(0, limit), limit && rows.length > limit ? rows[limit - 1] : undefined];
  const others = key ? measures.filter((own) => own.key !== key).map(columnOf) : [];
  const columns = rows.columns.map(({ name }) => name).filter((name) => !others.includes(name));
  const kept = key ? shown.map((row) => Object.fromEntries(columns.map((name) => [name, row[name]]))) : shown;
  return {
    ...(await sheetInCurrency(sql, catalogue, { columns, rows: kept }, currency)),
    types,
    total: counted?.count ?? rows.length,
    next: edge && Buffer.from([changed_until, ...order.map((name) => edge[name])].join('\t')).toString('base64url'),
    changed_until,
  };
}
