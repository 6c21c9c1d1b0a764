import robotsModule from 'robots-parser';
import { upsertRows } from '../../adapters/db/sql.js';
import { decodeText } from '../../adapters/decode-text.js';
import type { HttpResponse } from '../../adapters/http.js';
import type { Services } from '../../adapters/services.js';
import { codeOf, KvartalError } from '../../domain/errors.js';
import { recentResults } from '../recent-results.js';
import { isOutage, unlessDown } from './outages.js';

export interface WebPage {
  url: string;
  body: string;
}

/** Reads the web as a polite crawler. */
export interface Web {
  page(url: string, isAllowed?: (url: URL) => boolean): Promise<WebPage>;
  /** Throws if robots.txt forbids the URL. */
  permit: (url: URL) => Promise<void>;
}

const ROBOT_NAME = 'kvartal';
const PAGE_LIMIT_MB = 10;
/** A longer pause is left to the caller, who can say what it waits for and be stopped. */
export const LONGEST_WAIT_MS = 30_000;
const HOUR_MS = 3_600_000;
// The package's types describe a default export, which is the module itself.
const parseRobots = robotsModule as unknown as typeof robotsModule.default;
const robotsFiles = recentResults<ReturnType<typeof parseRobots>>(500);
const pagesOfRun = recentResults<WebPage | KvartalError>(120);

export const charsetOf = ({ headers }: HttpResponse): string | undefined =>
  /charset=([\w-]+)/.exec(headers.get('content-type') ?? '')?.[1];

/** That a page does not exist is an answer, and is kept for the run like any other. */
function keepingAbsence(error: unknown): KvartalError {
  if (error instanceof KvartalError && error.code.startsWith('http_4') && !error.retriable && !isOutage(error))
    return error;
  throw error;
}

function robotsOf(services: Services, origin: string) {
  return robotsFiles(services, `${origin} ${Math.floor(Date.now() / HOUR_MS)}`, async () => {
    const [http, url] = [await services.http(), `${origin}/robots.txt`];
    // No file means no rules. A server error means that the rules are unknown, so nothing is fetched.
    const text = await http.get(url, { limitMb: 1 }).then(
      ({ body }) => body.toString(),
      (error: unknown) =>
        /^(http_4(?!29)|redirects|too_large)/.test(codeOf(error) ?? '') ? '' : Promise.reject(error as Error),
    );
    const robots = parseRobots(url, text);
    http.slowDown(new URL(origin).host, (robots.getCrawlDelay(ROBOT_NAME) ?? 0) * 1000);
    return robots;
  });
}

/** The web for one run, which reads each page once however many quarters it looks for. */
export function webFor(services: Services, runId: string): Web {
  const permit = async (url: URL) => {
    if ((await robotsOf(services, url.origin)).isDisallowed(url.href, ROBOT_NAME))
      throw new KvartalError('robots', `robots.txt forbids ${url.href}.`);
  };

  async function download(url: string, isAllowed: (url: URL) => boolean): Promise<WebPage> {
    const sql = await services.db();
    const [known] = await sql<
      { final_url: string; etag: string | null; last_modified: string | null; body: string }[]
    >`select * from raw.web_pages where url = ${url}`;
    const headers = {
      ...(known?.etag ? { 'if-none-match': known.etag } : {}),
      ...(known?.last_modified ? { 'if-modified-since': known.last_modified } : {}),
    };
    const confined = async (next: URL) => {
      if (!isAllowed(next)) throw new KvartalError('off_site', `${next.href} lies outside the site being searched.`);
      await permit(next);
    };
    const response = await (
      await services.http()
    ).get(url, { headers, limitMb: PAGE_LIMIT_MB, permit: confined, longestWaitMs: LONGEST_WAIT_MS });
    if (response.status === 304 && known) return { url: known.final_url, body: known.body };
    const body = await decodeText(response.body, charsetOf(response));
    const [etag, last_modified] = [response.headers.get('etag'), response.headers.get('last-modified')];
    if (etag ?? last_modified)
      await upsertRows(sql, 'raw.web_pages', ['url'], [{ url, final_url: response.url, etag, last_modified, body }]);
    return { url: response.url, body };
  }

  return {
    permit,
    async page(url, isAllowed = () => true) {
      const page = await pagesOfRun(services, `${runId} ${url}`, () =>
        unlessDown(services, url, () => download(url, isAllowed)).catch(keepingAbsence),
      );
      if (page instanceof KvartalError) throw page;
      return page;
    },
  };
}
