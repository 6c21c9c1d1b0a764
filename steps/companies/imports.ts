// The record of imports, and undoing one.
import { randomUUID } from 'node:crypto';
import { paged, type Paging } from '../../adapters/db/paging.js';
import { insertRows, lockFor, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { groupBy } from '../../domain/lists.js';
import type { Import } from '../../domain/prices/imports.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';

export const PRICE_KEY = ['company_id', 'share_class', 'price_date'];
export const PRICE_COLUMNS = [...PRICE_KEY, 'price', 'currency', 'import_id', 'line', 'is_dividend_adjusted'];

/** Imports and their undoing take turns, so that each sees what the last one left. */
export const lockImports = (tx: Queries): Promise<void> => lockFor(tx, 'imports');

export async function recordImport(
  tx: Queries,
  own: Pick<Import, 'kind' | 'source' | 'added' | 'replaced'>,
): Promise<string> {
  const id = randomUUID();
  await insertRows(tx, 'raw.imports', [{ id, ...own }]);
  return id;
}

/** Notes that each company's valuations are out of date, from the first of its prices that changed. */
export async function markPricesStale(
  tx: Queries,
  prices: { company_id: string; price_date: string }[],
): Promise<void> {
  const firstDays = [...groupBy(prices, ({ company_id }) => company_id)].map(([id, own]) => ({
    id,
    from: own.map(({ price_date }) => price_date).sort()[0]!,
  }));
  for (const [from, own] of groupBy(firstDays, (first) => first.from))
    await markStale(
      tx,
      own.map(({ id }) => id),
      'raw.share_prices',
      { from },
    );
}

/** The newest first. */
export async function listImports(services: Services, paging: Paging = {}): Promise<Import[]> {
  const sql = await services.db();
  return [...(await sql<Import[]>`select * from raw.imports order by created_at desc ${paged(sql, paging)}`)];
}

/** Takes an import's prices out, and puts back those that it replaced. What a later import has brought stays. */
async function undoPrices(tx: Queries, id: string): Promise<void> {
  const [key, columns] = [tx(PRICE_KEY), tx(PRICE_COLUMNS)];
  // Where a later import replaced this one's price, undoing that one must give the price from before both.
  await tx`
    with hidden as (delete from raw.replaced_prices where import_id = ${id} returning replaced_by, ${key})
    insert into raw.replaced_prices (replaced_by, ${columns})
    select later, ${columns}
    from (select replaced_by as later, ${key} from hidden) as hidden
    join raw.replaced_prices using (${key}) where replaced_by = ${id}`;
  type Changed = { company_id: string; price_date: string }[];
  const gone = await tx<Changed>`delete from raw.share_prices where import_id = ${id} returning company_id, price_date`;
  const back = await tx<Changed>`
    with earlier as (delete from raw.replaced_prices where replaced_by = ${id} returning ${columns})
    insert into raw.share_prices (${columns})
    select * from earlier where not exists (
      select from raw.replaced_prices as later
      where replaced_by <> ${id} and (later.company_id, later.share_class, later.price_date) = (earlier.company_id, earlier.share_class, earlier.price_date)
        and later.import_id is not distinct from earlier.import_id
    )
    on conflict do nothing returning company_id, price_date`;
  await markPricesStale(tx, [...gone, ...back]);
}

async function undoRates(tx: Queries, id: string): Promise<void> {
  const [later] = await tx<{ id: string }[]>`
    select id from raw.replaced_rates as own
    join raw.replaced_rates as other using (rate_date)
    join raw.imports on id = other.replaced_by
    where own.replaced_by = ${id} and created_at > (select created_at from raw.imports where id = ${id})
    limit 1`;
  if (later)
    throw new UsageError(`A later import has changed the same days' rates. Undo that one first: ${later.id}.`, {
      code: 'later_import',
      params: {},
    });
  await tx`delete from raw.exchange_rates where rate_date in (select rate_date from raw.replaced_rates where replaced_by = ${id})`;
  await tx`
    with earlier as (delete from raw.replaced_rates where replaced_by = ${id} returning rate_date, per_euro)
    insert into raw.exchange_rates (rate_date, per_euro) select * from earlier where per_euro is not null`;
}

/** Undoes an import by its id or the start of it, and by default the latest. One that is undone already is left as it is. */
export async function undoImport(services: Services, typed?: string): Promise<Import> {
  const sql = await services.db();
  const undone = await sql.begin(async (tx) => {
    await lockImports(tx);
    const [found, other] = await tx<Import[]>`
      select * from raw.imports where ${typed ? tx`starts_with(id::text, ${typed.trim().toLowerCase()})` : tx`undone_at is null`}
      order by created_at desc limit 2`;
    if (!found || (typed && other))
      throw new KvartalError(
        'not_found',
        typed
          ? `"${typed}" is not one import's id. \`kvartal imports list\` shows them.`
          : 'There is no import to undo.',
      );
    if (found.undone_at) return found;
    await (found.kind === 'rates' ? undoRates : undoPrices)(tx, found.id);
    return (await tx<Import[]>`update raw.imports set undone_at = now() where id = ${found.id} returning *`)[0]!;
  });
  await buildMarts(services);
  return undone;
}

/** The file and line that a day's price of a company's ordinary share came from. An earlier release kept neither. */
export async function importedFrom(sql: Queries, companyId: string, day: string) {
  const [origin] = await sql<{ file: string; line: number }[]>`
    select source as file, line from raw.share_prices left join raw.imports on id = import_id
    where company_id = ${companyId} and price_date = ${day} and share_class in ('ordinary', 'A')
    order by share_class = 'ordinary' desc limit 1`;
  return origin?.file ? origin : null;
}
