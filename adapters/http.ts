import dns from 'node:dns';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import ipaddr from 'ipaddr.js';
import { Agent, fetch, type Response } from 'undici';
import { KvartalError, messageOf } from '../domain/errors.js';
import { MEGABYTE, tooLarge } from './files.js';
import { packageVersion } from './paths.js';
import { proxyAgent, proxyFor } from './proxy.js';
import type { Settings } from './settings.js';

export interface HttpRequest {
  headers?: Record<string, string>;
  limitMb?: number;
  /** Asked before every request, redirects included. It throws to refuse. */
  permit?: (url: URL) => Promise<void>;
}

export interface HttpResponse {
  url: string;
  status: number;
  headers: Response['headers'];
  body: Buffer;
}

export interface Http {
  /** Fetches within the limits on size, time and redirects. Any status but 2xx and 304 is an error. */
  get(url: string, request?: HttpRequest): Promise<HttpResponse>;
  /** Raises the delay between requests to a host. */
  slowDown(host: string, delayMs: number): void;
  close(): Promise<void>;
}

const USER_AGENT = `kvartal/${packageVersion()} (reads the financial reports of listed companies)`;
const MAX_RETRY_WAIT_MS = 30_000;
const MAX_RETRIES = 3;
const PASSING_STATUSES = [502, 503, 504];

/** True for an address on the public internet. */
export const isPublicAddress = (address: string): boolean => ipaddr.process(address).range() === 'unicast';

const privateAddress = (host: string): KvartalError =>
  new KvartalError(
    'private_address',
    `${host} is a private address. Set KVARTAL_ALLOW_PRIVATE_URLS=true to allow those.`,
  );

/** Checks the address that is actually connected to, so that a name cannot resolve differently the second time. */
const publicLookup: net.LookupFunction = (host, options, done) =>
  dns.lookup(host, { ...options, all: true }, (error, found) => {
    if (error || !found.every(({ address }) => isPublicAddress(address)))
      return done(error ?? privateAddress(host), '');
    return options.all ? done(null, found) : done(null, found[0]!.address, found[0]!.family);
  });

/** Behind a proxy the address connected to cannot be seen, so a name is judged by its form and by what it resolves to here. */
async function assertPublicName(host: string): Promise<void> {
  const isLocalName =
    !host.includes('.') || /\.(local|localhost|internal|intranet|lan|corp|home\.arpa)\.?$/i.test(host);
  const found = isLocalName ? [] : await dns.promises.lookup(host, { all: true }).catch(() => []);
  if (isLocalName || !found.every(({ address }) => isPublicAddress(address))) throw privateAddress(host);
}

/** How long a Retry-After header asks a client to wait. */
export function retryAfterMs(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const wait = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

async function bodyOf(response: Response, limitMb: number): Promise<Buffer> {
  if (Number(response.headers.get('content-length')) > limitMb * MEGABYTE) throw tooLarge(limitMb);
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += part.length) > limitMb * MEGABYTE) throw tooLarge(limitMb);
    parts.push(part);
  }
  return Buffer.concat(parts);
}

function parseUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new KvartalError('bad_url', `"${text}" is not an http or https address.`);
  return url;
}

export function createHttp(settings: Settings): Http {
  const allowsPrivate = settings.KVARTAL_ALLOW_PRIVATE_URLS;
  const dispatcher = new Agent({ connect: allowsPrivate ? {} : { lookup: publicLookup } });
  const freeAt = new Map<string, number>();
  const delays = new Map<string, number>();

  async function takeTurn(host: string): Promise<void> {
    const wait = Math.max(0, (freeAt.get(host) ?? 0) - Date.now());
    if (wait > MAX_RETRY_WAIT_MS * 4)
      throw new KvartalError('http_429', `${host} has asked for a pause of ${Math.ceil(wait / 1000)} s.`, true, wait);
    freeAt.set(host, Date.now() + wait + Math.max(settings.KVARTAL_HOST_DELAY_MS, delays.get(host) ?? 0));
    await sleep(wait);
  }

  async function send(url: URL, request: HttpRequest): Promise<HttpResponse> {
    const literal = url.hostname.replace(/^\[|\]$/g, '');
    if (!allowsPrivate && net.isIP(literal) && !isPublicAddress(literal)) throw privateAddress(literal);
    const proxy = proxyFor(settings, url);
    if (proxy && !allowsPrivate && !net.isIP(literal)) await assertPublicName(literal);
    await request.permit?.(url);
    await takeTurn(url.host);
    const stop = new AbortController();
    const timeout = AbortSignal.timeout(settings.KVARTAL_DOWNLOAD_SECONDS * 1000);
    try {
      const headers = { 'user-agent': USER_AGENT, ...request.headers };
      const response = await fetch(url, {
        dispatcher: proxy ? await proxyAgent(proxy) : dispatcher,
        headers,
        redirect: 'manual',
        signal: AbortSignal.any([timeout, stop.signal]),
      });
      const body = response.ok
        ? await bodyOf(response, request.limitMb ?? settings.KVARTAL_MAX_FILE_MB)
        : Buffer.alloc(0);
      return { url: url.href, status: response.status, headers: response.headers, body };
    } catch (error) {
      const cause = error instanceof Error && error.cause ? error.cause : error;
      if (cause instanceof KvartalError) throw cause;
      const reason = timeout.aborted
        ? `it took more than ${settings.KVARTAL_DOWNLOAD_SECONDS} s (KVARTAL_DOWNLOAD_SECONDS)`
        : messageOf(cause);
      throw new KvartalError('network', `${url.host} could not be read: ${reason}.`, true);
    } finally {
      stop.abort();
    }
  }

  async function get(address: string, request: HttpRequest = {}): Promise<HttpResponse> {
    let url = parseUrl(address);
    for (let redirects = 0, retries = 0, hasWaited = false; redirects <= settings.KVARTAL_MAX_REDIRECTS;) {
      const response = await send(url, request);
      const { status, headers } = response;
      if (status < 300 || status === 304) return response;
      if (status < 400 && headers.has('location')) {
        url = parseUrl(headers.get('location')!, url);
        redirects++;
        continue;
      }
      const wait = status === 429 || status === 503 ? retryAfterMs(headers.get('retry-after')) : undefined;
      if (wait !== undefined) freeAt.set(url.host, Math.max(freeAt.get(url.host) ?? 0, Date.now() + wait));
      if (wait === undefined && PASSING_STATUSES.includes(status) && retries < MAX_RETRIES) {
        await sleep(settings.KVARTAL_RETRY_DELAY_MS * 2 ** retries++);
        continue;
      }
      if (wait === undefined || wait > MAX_RETRY_WAIT_MS || hasWaited) {
        throw new KvartalError(
          `http_${status}`,
          `${url.href} answered with HTTP ${status}.`,
          status >= 500 || status === 429 || status === 408,
          wait,
        );
      }
      hasWaited = true;
    }
    throw new KvartalError('redirects', `${address} redirects more than ${settings.KVARTAL_MAX_REDIRECTS} times.`);
  }

  return {
    get,
    slowDown: (host, delayMs) => void delays.set(host, Math.min(delayMs, MAX_RETRY_WAIT_MS)),
    close: () => dispatcher.destroy(),
  };
}
