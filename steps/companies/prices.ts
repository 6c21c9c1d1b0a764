import path from 'node:path';
import { type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { checkDay, isInFuture } from '../../domain/input/days.js';
import { priceHeadersIn, pricesInRows } from '../../domain/input/price-list.js';
import { groupBy, unique } from '../../domain/lists.js';
import { ownedPrices, storedClass } from '../../domain/prices/owners.js';
import { classNamed, listedClasses, ORDINARY } from '../../domain/prices/shares.js';
import { currencyCode } from '../../domain/figures/currency.js';
import { readUserTable } from '../read/user-table.js';
import { buildMarts, markStale } from '../transform/build-marts.js';
import { allCompanies, requireCompany } from './list.js';

export interface PriceOptions {
  company?: string;
  class?: string;
  currency?: string;
  date?: string;
}

export interface PriceImport {
  prices: number;
  companies: string[];
  /** The names that are no known company's share. */
  skipped: string[];
  /** The shares among those stored that are not a company's ordinary one. */
  other_classes: string[];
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

/** Stores the prices of a CSV or XLSX file, all or none. A day that is already stored gets the new price. */
export async function importPrices(services: Services, file: string, options: PriceOptions = {}): Promise<PriceImport> {
  const givenCurrency = currencyCode(options.currency);
  checkDay('--date', options.date);
  if (options.date && isInFuture(options.date)) throw new UsageError(`--date ${options.date} is in the future.`);
  const shareClass = typedClass(options.class);
  const rows = pricesInRows(await readUserTable(services, file, priceHeadersIn), options.date);
  const sql = await services.db();
  const given = options.company ? await requireCompany(sql, options.company) : undefined;
  const hints = { fileName: path.parse(file).name, company: given, shareClass };
  const { prices, skipped } = ownedPrices(rows, await allCompanies(sql), hints);
  if (prices.length === 0)
    throw new KvartalError(
      'bad_csv',
      skipped.length
        ? `None of its shares is ${given ? given.name : 'a known company'}'s: ${skipped.slice(0, 10).join(', ')}. \`kvartal companies add\` gives a company another name, ticker or ISIN.`
        : 'The file holds no prices.',
    );
  const stored = prices.map(({ company, shareClass, date, price, currency }) => ({
    company_id: company.id,
    share_class: shareClass,
    price_date: date,
    price,
    currency: currency ?? givenCurrency ?? DEFAULT_CURRENCY,
  }));
  await sql.begin(async (tx) => {
    await upsertRows(tx, 'raw.share_prices', ['company_id', 'share_class', 'price_date'], stored);
    const firstDays = [...groupBy(stored, ({ company_id }) => company_id)].map(([id, own]) => ({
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
  });
  await buildMarts(services);
  const others = prices.filter((own) => own.shareClass !== ORDINARY);
  return {
    prices: prices.length,
    companies: unique(prices.map(({ company }) => company.name)),
    skipped,
    other_classes: unique(others.map((own) => `${own.company.name} ${own.shareClass}`)),
  };
}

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
  return { company, holds, from: from || undefined };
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

/** Removes some of a company's imported prices, and says how many. */
export async function removePrices(services: Services, range: PriceRange & { company: string }): Promise<number> {
  const count = await (
    await services.db()
  ).begin(async (tx) => {
    const { company, holds, from } = await rangeOf(tx, range);
    await markStale(tx, [company!.id], 'raw.share_prices', { from });
    return (await tx`delete from raw.share_prices where ${holds}`).count;
  });
  await buildMarts(services);
  return count;
}
