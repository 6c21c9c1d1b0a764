// Prices from a URL. Any part of one but its host may be a token, so only the host is stored or told.
import { unescape } from 'node:querystring';
import { isUrl } from '../../adapters/files.js';
import type { HttpResponse } from '../../adapters/http.js';
import type { PriceUrl } from '../../adapters/price-url-list.js';
import type { Services } from '../../adapters/services.js';
import { fileName } from '../../domain/display/format.js';
import { KvartalError, messageOf, UsageError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import type { PriceImport } from '../../domain/prices/imports.js';
import { MAX_TABLE_MB } from '../read/user-table.js';
import { importPriceFile, type PriceFile, type PriceOptions } from './prices.js';

/** What came of one entry of KVARTAL_PRICE_URLS. It holds no secret, so it may be a step's result. */
export interface ListedImport {
  text: string;
  isImported: boolean;
}

const SHORTEST_TOKEN = 8;

function checkedUrl(address: string): URL {
  if (!isUrl(address) || !URL.canParse(address)) throw new UsageError('That is not an http or https address.');
  const url = new URL(address);
  if (url.username || url.password) throw new UsageError('The URL has a user or a password, which cannot be sent.');
  return url;
}

/** An error may name the URL or one that it led to, or quote an answer that repeats the token. */
function withoutTokens(error: unknown, url: URL): unknown {
  if (!(error instanceof KvartalError)) return error;
  if (error.code === 'bad_url') return new KvartalError('bad_url', `${url.host} redirects to no web address.`);
  const parts = [...url.pathname.split('/'), ...url.search.split(/[?&=]/), ...url.searchParams.values()];
  const tokens = parts.filter((part) => part.length >= SHORTEST_TOKEN && /\d/.test(part));
  const hide = (text: string) =>
    tokens.reduce(
      (rest, token) => rest.replaceAll(token, '…'),
      text.replace(/https?:\/\/([^\s/?#]*@)?([^\s/?#]*)\S*/gi, '$2'),
    );
  const hidden = new KvartalError(error.code, hide(error.message), error.retriable, error.retryAfterMs);
  if (error.detail) {
    const params = Object.entries(error.detail.params).map(
      ([key, value]) => [key, typeof value === 'string' ? hide(value) : value] as const,
    );
    hidden.detail = { code: error.detail.code, params: Object.fromEntries(params) };
  }
  return hidden;
}

/** The name that a browser would save it under, which may tell whose prices it holds. */
function savedName(url: URL, { headers }: HttpResponse): string {
  const given = /filename\*?=(?:utf-8'')?"?([^";]+)/i.exec(headers.get('content-disposition') ?? '')?.[1];
  return unescape(fileName(given ?? url.pathname));
}

/** Fetches a file, and gives a function that imports it. A preview and the import after it so see the same prices. */
export async function downloadPrices(
  services: Services,
  address: string,
): Promise<(options: PriceOptions) => Promise<PriceImport>> {
  const url = checkedUrl(address);
  const rethrow = (error: unknown): never => {
    throw withoutTokens(error, url);
  };
  const limitMb = Math.min(MAX_TABLE_MB, services.settings.KVARTAL_MAX_FILE_MB);
  const response = await (await services.http()).get(url.href, { limitMb }).catch(rethrow);
  if (/^\s*<(!doctype html|html)/i.test(response.body.toString('utf8', 0, 200)))
    throw new KvartalError(
      'bad_csv',
      `${url.host} answered with a web page, not a CSV or XLSX file. It may want a login.`,
    );
  const file: PriceFile = { name: savedName(url, response), bytes: response.body };
  return (options) => importPriceFile(services, file, { name: url.host, ...options }).catch(rethrow);
}

export const importPriceUrl = async (services: Services, address: string, options: PriceOptions = {}) =>
  (await downloadPrices(services, address))(options);

/** Imports one entry of KVARTAL_PRICE_URLS. A failure is its result, so that it stops nothing else. */
export async function importListedPrices(services: Services, { url, options, name }: PriceUrl): Promise<ListedImport> {
  try {
    const { import_id, companies, replaced, skipped } = await importPriceUrl(services, url, { ...options, name });
    const sentences = [
      import_id ? `Stored new prices from ${name}, which has ${companies.join(', ')}.` : `Nothing is new at ${name}.`,
      ...(replaced.length
        ? [`Earlier prices of ${unique(replaced.map(({ company }) => company)).join(', ')} were replaced.`]
        : []),
      ...(skipped.length ? [`Shares skipped: ${skipped.length}.`] : []),
    ];
    return { text: sentences.join(' '), isImported: true };
  } catch (error) {
    // The setting's options are the command's flags.
    const cause = messageOf(error).replace(/--(company|class|currency|column)\b(?: (?=[A-Z]{2}))?/g, '$1=');
    services.log.warn({ source: name, error: cause }, 'prices were not imported');
    return { text: `Nothing was imported from ${name}: ${cause}`, isImported: false };
  }
}
