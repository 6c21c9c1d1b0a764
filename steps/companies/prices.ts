import path from 'node:path';
import { upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { type Company, findCompany } from '../../domain/companies.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { groupBy, memoize, unique } from '../../domain/lists.js';
import { priceHeadersIn, type PriceRow, pricesInRows } from '../../domain/input/price-list.js';
import { readUserTable } from '../read/user-table.js';
import { allCompanies, requireCompany } from './list.js';

export interface PriceOptions {
  company?: string;
  currency?: string;
  date?: string;
}

export interface PriceImport {
  prices: number;
  companies: string[];
  /** The names that are no known company's ordinary share. */
  skipped: string[];
}

const SHARE_CLASS = /[ _-](?:ser\.? )?([ABCD]|PREF(?:[ _-][AB])?)(?:\.ST)?$/i;
// The currency of the Stockholm exchange, whatever a company reports in.
const DEFAULT_CURRENCY = 'SEK';

const classOf = ({ names }: PriceRow): string =>
  names.map((name) => SHARE_CLASS.exec(name)?.[1]?.toUpperCase()).find(Boolean) ?? '';

function companyNamed(companies: Company[], name: string): Company | undefined {
  const root = name.replace(SHARE_CLASS, '').replace(/\.ST$/i, '');
  const hasRoot = ({ tickers }: Company) =>
    tickers.some((ticker) => ticker.replace(SHARE_CLASS, '') === root.toUpperCase());
  return findCompany(companies, name) ?? findCompany(companies, root) ?? companies.find(hasRoot);
}

/** Of an A and a B share, the B is the one that is traded. */
function onePrice(twins: PriceRow[]): PriceRow {
  const traded = twins.some((row) => classOf(row) === 'B') ? twins.filter((row) => classOf(row) === 'B') : twins;
  const other = traded.find(({ price }) => price !== traded[0]!.price);
  if (other)
    throw new KvartalError(
      'bad_csv',
      `Lines ${traded[0]!.line} and ${other.line} give two prices for one company and day. Nothing was imported.`,
    );
  return traded[0]!;
}

/** Stores the prices of a CSV or XLSX file, all or none. A day that is already stored gets the new price. */
export async function importPrices(services: Services, file: string, options: PriceOptions = {}): Promise<PriceImport> {
  if (options.currency && !/^[a-z]{3}$/i.test(options.currency))
    throw new UsageError(`"${options.currency}" is not a currency code such as SEK.`);
  if (
    options.date &&
    !(/^\d{4}-\d\d-\d\d$/.test(options.date) && new Date(options.date).toJSON()?.startsWith(options.date))
  )
    throw new UsageError('Write --date as 2025-09-30.');
  const rows = pricesInRows(await readUserTable(services, file, priceHeadersIn), options.date);
  const sql = await services.db();
  const companies = await allCompanies(sql);
  const named = memoize((name) => companyNamed(companies, name));
  const given = options.company ? await requireCompany(sql, options.company) : undefined;
  // An exchange names its file of one share's history after the ticker.
  const ofFile =
    given ??
    named(
      path
        .parse(file)
        .name.replace(/[-_ ]*\d{4}.*/, '')
        .replace('_', ' '),
    );
  if (!ofFile && rows.some(({ names }) => names.length === 0))
    throw new UsageError('The file does not say whose prices these are. Add --company NAME.');
  const ownerOf = (row: PriceRow) => {
    if (/^(?:[CD]|PREF)/.test(classOf(row))) return undefined;
    const own = row.names.map(named).find(Boolean);
    return row.names.length === 0 ? ofFile : given ? ((own ?? given) === given ? given : undefined) : own;
  };
  const known = rows.filter(ownerOf);
  const skipped = unique(rows.filter((row) => !ownerOf(row)).map(({ names }) => names.at(-1)!));
  if (known.length === 0)
    throw new KvartalError(
      'bad_csv',
      skipped.length
        ? `None of its shares is a known company's: ${skipped.slice(0, 10).join(', ')}.`
        : 'The file holds no prices.',
    );
  const prices = [...groupBy(known, (row) => `${ownerOf(row)!.id} ${row.date}`).values()].map(onePrice).map((row) => ({
    company_id: ownerOf(row)!.id,
    price_date: row.date,
    price: row.price,
    currency: row.currency ?? options.currency?.toUpperCase() ?? DEFAULT_CURRENCY,
  }));
  await sql.begin((tx) => upsertRows(tx, 'raw.share_prices', ['company_id', 'price_date'], prices));
  return { prices: prices.length, companies: unique(known.map((row) => ownerOf(row)!.name)), skipped };
}
