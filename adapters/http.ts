import dns from 'node:dns';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import ipaddr from 'ipaddr.js';
import { Agent, fetch, type Response } from 'undici';
import { isWithinSite } from '../domain/discovery/links.js';
import { KvartalError, messageOf, RateLimited } from '../domain/errors.js';
import { memoize } from '../domain/lists.js';
import { MEGABYTE, tooLarge } from './files.js';
import { HostPace } from './host-pace.js';
import { packageVersion } from './paths.js';
import { proxyAgent, proxyFor } from './proxy.js';
import type { Settings } from './settings.js';

export interface HttpRequest {
  headers?: Record<string, string>;
  limitMb?: number;
  /** A longer pause than this is thrown, and not waited out. */
  longestWaitMs?: number;
  /** Asked before every request, redirects included. It throws to refuse. */
  permit?: (url: URL) => Promise<void>;
}

export interface HttpResponse {
  url: string;
  status: number;
  headers: Response['headers'];
  body: Buffer;
}

type Observer = (url: string, answer: HttpResponse | Error) => void;

export interface Http {
  /** Fetches within the limits on size, time and redirects. Any status but 2xx and 304 is an error, and a rate limit a `RateLimited`. */
  get(url: string, request?: HttpRequest): Promise<HttpResponse>;
  /** Raises the delay between requests to a host. */
  slowDown(host: string, delayMs: number): void;
  /** Tells of every answer from now on. No request is then conditional, so that each answer is whole. */
  observe(observer: Observer): void;
  close(): Promise<void>;
}

const USER_AGENT = `kvartal/${packageVersion()} (reads the financial reports of listed companies)`;
const MAX_RETRY_WAIT_MS = 30_000;
const MAX_RETRIES = 3;
/** A host that refuses more often in a row does not want a pause: it blocks. mfn.se has nearly all, so it gets longer. */
const MAX_REFUSALS = { mfn: 7, other: 3 };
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
  const paceOf = memoize((host) => new HostPace(host, settings));
  const isMfn = (url: URL) =>
    [settings.KVARTAL_MFN_URL, settings.KVARTAL_MFN_FEED_URL].some((own) => isWithinSite(url, new URL(own)));
  let observer: Observer | undefined;

  function asksForPause(url: URL, status: number, statedMs: number | undefined): boolean {
    // A file server may answer 403 for a robots.txt that it lacks.
    if (status === 403) return isMfn(url) && url.pathname !== '/robots.txt';
    if (status === 503) return statedMs !== undefined && (isMfn(url) || statedMs <= MAX_RETRY_WAIT_MS);
    return status === 429;
  }

  async function send(url: URL, request: HttpRequest): Promise<HttpResponse> {
    const literal = url.hostname.replace(/^\[|\]$/g, '');
    if (!allowsPrivate && net.isIP(literal) && !isPublicAddress(literal)) throw privateAddress(literal);
    const proxy = proxyFor(settings, url);
    if (proxy && !allowsPrivate && !net.isIP(literal)) await assertPublicName(literal);
    await request.permit?.(url);
    await paceOf(url.host).takeTurn(request.longestWaitMs);
    const stop = new AbortController();
    const timeout = AbortSignal.timeout(settings.KVARTAL_DOWNLOAD_SECONDS * 1000);
    try {
      const asked = Object.entries(request.headers ?? {}).filter(([name]) => !observer || !name.startsWith('if-'));
      const headers = { 'user-agent': USER_AGENT, ...Object.fromEntries(asked) };
      const response = await fetch(url, {
        dispatcher: proxy ? await proxyAgent(proxy) : dispatcher,
        headers,
        redirect: 'manual',
        signal: AbortSignal.any([timeout, stop.signal]),
      });
      const body = response.ok
        ? await bodyOf(response, request.limitMb ?? settings.KVARTAL_MAX_FILE_MB)
        : Buffer.alloc(0);
      const answer = { url: url.href, status: response.status, headers: response.headers, body };
      observer?.(url.href, answer);
      return answer;
    } catch (error) {
      const cause = error instanceof Error && error.cause ? error.cause : error;
      observer?.(url.href, new Error(messageOf(cause)));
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
      const pace = paceOf(url.host);
      if (status < 300 || status === 304 || status === 404) pace.answered();
      if (status < 300 || status === 304) return response;
      if (status < 400 && headers.has('location')) {
        url = parseUrl(headers.get('location')!, url);
        redirects++;
        continue;
      }
      const stated = retryAfterMs(headers.get('retry-after'));
      const isRefusal = asksForPause(url, status, stated);
      if (isRefusal && pace.refusals < MAX_REFUSALS[isMfn(url) ? 'mfn' : 'other']) {
        const pauseMs = pace.refused(status, stated);
        if (pauseMs > MAX_RETRY_WAIT_MS || hasWaited) throw new RateLimited(url.host, pauseMs, status);
        hasWaited = true;
      } else if (stated === undefined && PASSING_STATUSES.includes(status) && retries < MAX_RETRIES) {
        await sleep(settings.KVARTAL_RETRY_DELAY_MS * 2 ** retries++);
      } else {
        const mayPass = isRefusal || status >= 500 || status === 408;
        throw new KvartalError(`http_${status}`, `${url.href} answered with HTTP ${status}.`, mayPass, stated);
      }
    }
    throw new KvartalError('redirects', `${address} redirects more than ${settings.KVARTAL_MAX_REDIRECTS} times.`);
  }

  return {
    get,
    slowDown: (host, delayMs) => void (paceOf(host).crawlDelayMs = Math.min(delayMs, MAX_RETRY_WAIT_MS)),
    observe: (given) => void (observer = given),
    close: () => dispatcher.destroy(),
  };
}
