import { insertRows, upsertRows } from '../../adapters/db/sql.js';
import { PREFERRED_LANGUAGE } from '../../domain/discovery/editions.js';
import { staleYear } from '../../domain/discovery/links.js';
import { KvartalError, RateLimited } from '../../domain/errors.js';
import { companyOf } from '../../domain/issuers.js';
import { pageText } from '../../domain/layout/page-text.js';
import { endDate, lastQuarterEnd, monthOfDate, quarterLabel } from '../../domain/periods.js';
import { identifyReport } from '../../domain/reader/identity/identify.js';
import { fold } from '../../domain/text.js';
import { rememberUrl } from '../cache/report-cache.js';
import { allCompanies } from '../companies/list.js';
import { fetchReports, sourcesOf, type StoredReport } from '../read/files.js';
import { isPeriod } from '../read/identify.js';
import { layoutOf } from '../read/layouts.js';
import { recentResults } from '../recent-results.js';
import { isOutage, unlessDown } from './outages.js';
import { type Lead, noting, type Search } from './search.js';
import { LONGEST_WAIT_MS } from './web.js';

/** A PDF that has proved to be the wanted report. */
export interface Verified extends Lead {
  fileId: string;
  periodEnd: string;
}

export interface Rejection {
  url: string;
  reason: string;
}

const BALANCE_SHEET = /^(?:summa|totala?|totalt) (?:tillgangar|assets|eget kapital|equity)/;
const RECHECK_DAYS = 3;
const LASTING_FAILURES = ['not_pdf', 'empty', 'encrypted', 'too_large', 'too_many_pages', 'too_many_glyphs', 'scan'];

const downloadsOfRun = recentResults<StoredReport[]>(5000);

export const targetName = (target: string | undefined): string => (target ? quarterLabel(target) : 'latest');

/** The period end that a stored PDF is this company's quarterly report for, or why it is not the wanted one. */
async function checkContent(
  { services, company, target }: Search,
  fileId: string,
): Promise<{ periodEnd: string } | string> {
  const [layout, companies] = [await layoutOf(services, fileId), await allCompanies(await services.db())];
  const { period, type, kind, issuer, company: printed } = identifyReport(layout, companies);
  if (!issuer) return 'its company cannot be told';
  if (companyOf(companies, issuer)?.id !== company.id) return `it is ${printed}'s`;
  if (!period) return 'its period cannot be told';
  const periodEnd = endDate(period.end);
  if (type === 'annual') return `it is the annual report for ${periodEnd.slice(0, 4)}`;
  if (target && !isPeriod(periodEnd, target)) return `it is for ${quarterLabel(periodEnd)}`;
  if (!target && period.end < monthOfDate(lastQuarterEnd(new Date())) - 3)
    return `it is for ${quarterLabel(periodEnd)}, which cannot be the latest`;
  if (kind === 'preliminary') return 'its figures are preliminary';
  if (kind === 'presentation' || /\bpresentation\b/.test(fold(pageText(layout.pages[0]!)).slice(0, 300)))
    return 'it is a presentation';
  const rows = layout.pages.flatMap((page) => page.tables).flatMap((table) => table.rows);
  return rows.some(({ label }) => BALANCE_SHEET.test(fold(label)))
    ? { periodEnd }
    : 'it has no balance sheet, so it is only the press release';
}

type Verdict = Omit<Verified, keyof Lead> | string;

async function verdictOn(search: Search, reports: StoredReport[]): Promise<Verdict> {
  const reasons: string[] = [];
  for (const { id, name } of reports) {
    const verdict = await checkContent(search, id);
    if (typeof verdict !== 'string') return { ...verdict, fileId: id };
    if (reports.length === 1) return verdict;
    reasons.push(`${name}: ${verdict}`);
  }
  return `it is a portfolio without that report (${reasons.join('; ')})`;
}

/** Downloads a URL at most once a run, and notes at once what it gave, so that a kill loses nothing. */
function download({ services, runId, web }: Search, url: string): Promise<StoredReport[]> {
  return downloadsOfRun(services, `${runId} ${url}`, async () => {
    const reports = await unlessDown(services, url, () =>
      fetchReports(services, url, { permit: web.permit, longestWaitMs: LONGEST_WAIT_MS }),
    );
    for (const [index, source] of sourcesOf(url, reports).entries())
      await rememberUrl(services, source, reports[index]!.id);
    return reports;
  });
}

/** What the store knows of a URL: a lasting rejection, or the files that it gave. */
async function earlierVerdict(search: Search, url: string): Promise<Verdict | undefined> {
  const { services, company, target } = search;
  const sql = await services.db();
  const [lately] = await sql<{ reason: string }[]>`
    select reason from raw.discovery_rejections
    where (company_id, target, url) = (${company.id}, ${targetName(target)}, ${url}) and is_lasting
      and rejected_at > now() - make_interval(days => ${RECHECK_DAYS})`;
  if (lately) return lately.reason;
  const known = await sql<StoredReport[]>`
    select file_id as id, substr(url, length(${url}::text) + 2) as name from raw.report_urls
    where url = ${url} or starts_with(url, ${`${url}#`}) order by fetched_at desc`;
  const isStored = await Promise.all(known.map(({ id }) => services.blobs.has(id)));
  return known.length && isStored.every(Boolean) ? verdictOn(search, known) : undefined;
}

function urlFault({ target }: Search, url: string): string | undefined {
  if (!URL.canParse(url)) return 'it is not a URL';
  const stale = staleYear(url, target ?? lastQuarterEnd(new Date()));
  return stale ? `its URL is from ${stale}` : undefined;
}

/** Checks a lead by its URL, then by what the PDF itself says. A rejection is stored with its reason; a host's failure is thrown. */
async function verifyLead(
  search: Search,
  method: string,
  lead: Lead,
  isAfresh: boolean,
): Promise<Verified | (Rejection & { isRemembered: boolean })> {
  const { url } = lead;
  let is_lasting = false;
  const asReason = (error: unknown) => {
    if (!(error instanceof KvartalError) || error instanceof RateLimited) throw error;
    // A web search may make up a host.
    if (isOutage(error) && method !== 'web search') throw error;
    is_lasting = LASTING_FAILURES.includes(error.code);
    return error.message;
  };
  const fault = urlFault(search, url);
  const earlier = fault || isAfresh ? undefined : await earlierVerdict(search, url).catch(asReason);
  const verdict =
    fault ??
    earlier ??
    (await download(search, url)
      .then((reports) => verdictOn(search, reports))
      .catch(asReason));
  if (typeof verdict !== 'string') return { ...lead, ...verdict };
  const sql = await search.services.db();
  const key = { company_id: search.company.id, target: targetName(search.target), url };
  const row = { ...key, method, reason: verdict, is_lasting, rejected_at: new Date() };
  if (earlier) await insertRows(sql, 'raw.discovery_rejections', [row], 'on conflict do nothing');
  else await upsertRows(sql, 'raw.discovery_rejections', Object.keys(key), [row]);
  return { url, reason: verdict, isRemembered: Boolean(earlier) };
}

/** While a better edition may lie behind an outage, one in another language or one since corrected must not take its place. */
function mustWait(search: Search, lead: Lead, failed: Lead[]): boolean {
  if (search.force || search.outages.length === 0) return false;
  const isOtherLanguage = search.language && lead.language && lead.language !== search.language;
  return Boolean(isOtherLanguage) || (!lead.isCorrection && failed.some(({ isCorrection }) => isCorrection));
}

/** The first lead that proves right. The others' rejections are added to `rejections`. */
export async function firstVerified(
  search: Search,
  method: string,
  leads: Lead[],
  rejections: Rejection[],
): Promise<Verified | undefined> {
  const queue = leads
    .filter(({ url }, index) => ![...rejections, ...leads.slice(0, index)].some((other) => other.url === url))
    .map((lead) => ({ lead, isAfresh: search.force }));
  const failed: Lead[] = [];
  for (const { lead, isAfresh } of queue) {
    if (mustWait(search, lead, failed)) continue;
    const result = await verifyLead(search, method, lead, isAfresh).catch(noting(search, method, undefined));
    if (!result) {
      failed.push(lead);
      if (lead.language === PREFERRED_LANGUAGE) search.language ??= lead.language;
      continue;
    }
    const earlier = rejections.findIndex(({ url }) => url === lead.url);
    if (earlier >= 0) rejections.splice(earlier, 1);
    if ('fileId' in result) return result;
    rejections.push({ url: result.url, reason: result.reason });
    // A wrong file may since have been replaced. It is fetched again only when no other proves right.
    if (result.isRemembered && !lead.isGuess) queue.push({ lead, isAfresh: true });
  }
  return undefined;
}
