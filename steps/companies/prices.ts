import path from 'node:path';
import { json, type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { UsageError } from '../../domain/errors.js';
import { badFile, checkDay, isInFuture } from '../../domain/input/days.js';
import { otherHeadersIn, priceHeadersIn, pricesInRows, withPriceColumn } from '../../domain/input/price-list.js';
import { groupBy, unique } from '../../domain/lists.js';
import type { PriceImport } from '../../domain/prices/imports.js';
import { ownedPrices, storedClass } from '../../domain/prices/owners.js';
import { classNamed, listedClasses, ORDINARY } from '../../domain/prices/shares.js';
import { currencyCode } from '../../domain/figures/currency.js';
import { readUserTable } from '../read/user-table.js';
import { buildMarts } from '../transform/build-marts.js';
import { lockImports, markPricesStale, PRICE_COLUMNS, PRICE_KEY, recordImport } from './imports.js';
import { allCompanies, requireCompany } from './list.js';

export interface PriceOptions {
  company?: string;
  class?: string;
  currency?: string;
  date?: string;
  /** The heading of the prices' column, where it is not a usual one. */
  column?: string;
  /** What to call the file in the record of imports. */
  name?: string;
  /** Only says what it would store and replace. */
  dry_run?: boolean;
}

/** A file's path, or its name and its bytes. */
export interface PriceFile {
  name: string;
  bytes?: Buffer;
}

interface StoredPrice {
  company_id: string;
  share_class: string;
  price_date: string;
  price: number;
  currency: string;
  line: number;
  is_dividend_adjusted: boolean;
}

/** Some of the stored prices. */
export interface PriceRange {
  company?: string;
  class?: string;
  date?: string;
  from?: string;
  to?: string;
}

// The currency of the Stockholm exchange, whatever a company reports in.
const DEFAULT_CURRENCY = 'SEK';

function typedClass(typed: string | undefined): string | undefined {
  const shareClass = typed && classNamed(typed.trim());
  if (typed && !shareClass) throw new UsageError(`"${typed}" is not a share class. Write ordinary, A, B, D or pref.`);
  return shareClass;
}

/** The prices that a file gives for known companies, and the names of its other shares. */
async function pricesInFile(services: Services, file: PriceFile, options: PriceOptions) {
  checkDay('--date', options.date);
  if (options.date && isInFuture(options.date))
    throw new UsageError(`--date ${options.date} is in the future.`, { code: 'future_day', params: {} });
  const shareClass = typedClass(options.class);
  const table = await readUserTable(
    services,
    file.bytes ?? file.name,
    (cells) => priceHeadersIn(cells) || otherHeadersIn(cells) / 100,
  );
  const rows = pricesInRows(options.column ? withPriceColumn(table, options.column) : table, options.date);
  const sql = await services.db();
  const given = options.company ? await requireCompany(sql, options.company) : undefined;
  const owned = ownedPrices(rows, await allCompanies(sql), {
    fileName: path.parse(file.name).name,
    company: given,
    shareClass,
  });
  if (owned.prices.length) return owned;
  if (owned.skipped.length === 0) throw badFile('no_prices', 'The file holds no prices.');
  const names = owned.skipped.slice(0, 10).join(', ');
  throw badFile(
    given ? 'other_shares' : 'unknown_shares',
    `None of its shares is ${given ? given.name : 'a known company'}'s: ${names}. \`kvartal companies add\` gives a company another name, ticker or ISIN.`,
    { names, company: given?.name ?? '' },
  );
}

/** Those of a file's prices that are not stored just so, each with whether it replaces another. */
const newsAmong = (tx: Queries, prices: StoredPrice[]) => tx<(StoredPrice & { replaces: boolean })[]>`
  select ${tx(PRICE_KEY)}, given.price, given.currency, given.line, given.is_dividend_adjusted, stored.price is not null as replaces
  from jsonb_populate_recordset(null::raw.share_prices, ${json(tx, prices)}) as given
  left join raw.share_prices as stored using (${tx(PRICE_KEY)})
  where (given.price, given.currency, given.is_dividend_adjusted) is distinct from (stored.price, stored.currency, stored.is_dividend_adjusted)
  order by price_date`;

async function store(tx: Queries, source: string, news: StoredPrice[], replacing: StoredPrice[]): Promise<string> {
  const import_id = await recordImport(tx, {
    kind: 'prices',
    source,
    added: news.length - replacing.length,
    replaced: replacing.length,
  });
  if (replacing.length)
    await tx`
      insert into raw.replaced_prices (replaced_by, ${tx(PRICE_COLUMNS)})
      select ${import_id}, ${tx(PRICE_COLUMNS)} from raw.share_prices
      where (${tx(PRICE_KEY)}) in (select ${tx(PRICE_KEY)} from jsonb_populate_recordset(null::raw.share_prices, ${json(tx, replacing)}))`;
  const rows = news.map(({ company_id, share_class, price_date, price, currency, line, is_dividend_adjusted }) => ({
    company_id,
    share_class,
    price_date,
    price,
    currency,
    line,
    is_dividend_adjusted,
    import_id,
  }));
  await upsertRows(tx, 'raw.share_prices', PRICE_KEY, rows);
  await markPricesStale(tx, news);
  return import_id;
}

/** Stores the prices of a CSV or XLSX file, all or none. A day that is already stored gets the new price. */
export async function importPriceFile(
  services: Services,
  file: PriceFile,
  options: PriceOptions,
): Promise<PriceImport> {
  const givenCurrency = currencyCode(options.currency);
  const { prices, skipped } = await pricesInFile(services, file, options);
  const given = prices.map(({ company, shareClass, date, price, currency, line, isDividendAdjusted }) => ({
    company_id: company.id,
    share_class: shareClass,
    price_date: date,
    price,
    currency: currency ?? givenCurrency ?? DEFAULT_CURRENCY,
    line,
    is_dividend_adjusted: isDividendAdjusted ?? false,
  }));
  const sql = await services.db();
  const { replacing, import_id } = await sql.begin(async (tx) => {
    await lockImports(tx);
    const news = await newsAmong(tx, given);
    const replacing = news.filter(({ replaces }) => replaces);
    const isStored = news.length > 0 && !options.dry_run;
    return {
      replacing,
      import_id: isStored ? await store(tx, options.name ?? path.basename(file.name), news, replacing) : null,
    };
  });
  if (!options.dry_run) await buildMarts(services);
  const others = prices.filter((own) => own.shareClass !== ORDINARY);
  return {
    prices: prices.length,
    companies: unique(prices.map(({ company }) => company.name)),
    skipped,
    other_classes: unique(others.map((own) => `${own.company.name} ${own.shareClass}`)),
    replaced: [...groupBy(replacing, ({ company_id, share_class }) => `${company_id} ${share_class}`).values()].map(
      (own) => ({
        company: prices.find(({ company }) => company.id === own[0]!.company_id)!.company.name,
        share_class: own[0]!.share_class,
        prices: own.length,
        from: own[0]!.price_date,
        to: own.at(-1)!.price_date,
      }),
    ),
    import_id,
  };
}

export const importPrices = (services: Services, file: string, options: PriceOptions = {}): Promise<PriceImport> =>
  importPriceFile(services, { name: file }, options);

/** The condition is wrapped, since a query that is awaited would run. */
async function rangeOf(sql: Queries, range: PriceRange) {
  for (const flag of ['date', 'from', 'to'] as const) checkDay(`--${flag}`, range[flag]);
  const company = range.company ? await requireCompany(sql, range.company) : undefined;
  const typed = typedClass(range.class);
  const shareClass = typed && storedClass(typed, !company || listedClasses(company).includes('B'));
  const [from, to] = [range.date ?? range.from, range.date ?? range.to];
  const holds = sql`true
    ${company ? sql`and company_id = ${company.id}` : sql``}
    ${shareClass ? sql`and share_class in (${shareClass}, ${typed})` : sql``}
    ${from ? sql`and price_date >= ${from}` : sql``}
    ${to ? sql`and price_date <= ${to}` : sql``}`;
  return { company, holds };
}

/** A company's imported prices, the newest first. With no company, a line for each share. */
export async function listPrices(services: Services, range: PriceRange): Promise<object[]> {
  const sql = await services.db();
  const { company, holds } = await rangeOf(sql, range);
  const rows = company
    ? await sql`
        select ${company.name}::text as company, share_class, price_date, price, currency
        from raw.share_prices where ${holds} order by price_date desc, share_class`
    : await sql`
        select name as company, share_class, count(*) as prices, min(price_date) as first_date, max(price_date) as last_date,
          (array_agg(price order by price_date desc))[1] as last_price, prices.currency
        from raw.share_prices as prices join raw.companies on id = company_id
        where ${holds} group by id, share_class, prices.currency order by name, share_class`;
  return [...rows];
}

/** Removes some of a company's imported prices, and says how many. That can be undone as an import can. */
export async function removePrices(services: Services, range: PriceRange & { company: string }): Promise<number> {
  const sql = await services.db();
  const count = await sql.begin(async (tx) => {
    await lockImports(tx);
    const { company, holds } = await rangeOf(tx, range);
    const going = await tx<StoredPrice[]>`select company_id, price_date from raw.share_prices where ${holds}`;
    if (going.length === 0) return 0;
    const id = await recordImport(tx, {
      kind: 'price_removal',
      source: company!.name,
      added: 0,
      replaced: going.length,
    });
    await tx`
      with gone as (delete from raw.share_prices where ${holds} returning ${tx(PRICE_COLUMNS)})
      insert into raw.replaced_prices (replaced_by, ${tx(PRICE_COLUMNS)}) select ${id}, * from gone`;
    await markPricesStale(tx, going);
    return going.length;
  });
  await buildMarts(services);
  return count;
}
