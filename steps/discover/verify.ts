import { upsertRows } from '../../adapters/db/sql.js';
import { staleYear } from '../../domain/discovery/links.js';
import { KvartalError } from '../../domain/errors.js';
import { companyOf } from '../../domain/issuers.js';
import { pageText } from '../../domain/layout/page-text.js';
import { endDate, lastQuarterEnd, monthOfDate, quarterLabel } from '../../domain/periods.js';
import { identifyReport } from '../../domain/reader/identity/identify.js';
import { fold } from '../../domain/text.js';
import { rememberOnlyFile } from '../cache/report-cache.js';
import { allCompanies } from '../companies/list.js';
import { fetchReports } from '../read/files.js';
import { isPeriod } from '../read/identify.js';
import { layoutOf } from '../read/layouts.js';
import type { Lead, Search } from './search.js';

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

async function check(search: Search, { url }: Lead): Promise<Omit<Verified, keyof Lead> | string> {
  const { services, target, force } = search;
  if (!URL.canParse(url)) return 'it is not a URL';
  const stale = staleYear(url, target ?? lastQuarterEnd(new Date()));
  if (stale) return `its URL is from ${stale}`;
  const sql = await services.db();
  const [known] = force
    ? []
    : await sql<{ file_id: string; is_recent: boolean }[]>`
    select file_id, fetched_at > now() - make_interval(days => ${RECHECK_DAYS}) as is_recent from raw.report_urls where url = ${url}`;
  const verdictOn = async (fileId: string) => {
    const verdict = await checkContent(search, fileId);
    return typeof verdict === 'string' ? verdict : { ...verdict, fileId };
  };
  const earlier = known && (await verdictOn(known.file_id));
  // A link that still led to last quarter's report may since have been given the new one.
  const mayHaveChanged = typeof earlier === 'string' && earlier.startsWith('it is for') && !known!.is_recent;
  if (earlier && !mayHaveChanged) return earlier;
  const reports = await fetchReports(services, url, { permit: search.web.permit });
  await rememberOnlyFile(services, url, reports);
  const reasons: string[] = [];
  for (const { id, name } of reports) {
    const verdict = await verdictOn(id);
    if (typeof verdict !== 'string' || reports.length === 1) return verdict;
    reasons.push(`${name}: ${verdict}`);
  }
  return `it is a portfolio without that report (${reasons.join('; ')})`;
}

/** Checks a lead twice: by its URL, then by what the PDF itself says. A rejection is stored with its reason. */
async function verifyLead(search: Search, method: string, lead: Lead): Promise<Verified | Rejection> {
  const sql = await search.services.db();
  const key = { company_id: search.company.id, target: targetName(search.target), url: lead.url };
  const [lately] = search.force
    ? []
    : await sql<{ reason: string }[]>`
    select reason from raw.discovery_rejections
    where (company_id, target, url) = (${key.company_id}, ${key.target}, ${key.url}) and is_lasting
      and rejected_at > now() - make_interval(days => ${RECHECK_DAYS})`;
  if (lately) return { url: lead.url, reason: lately.reason };

  let is_lasting = false;
  const verdict = await check(search, lead).catch((error: unknown) => {
    if (!(error instanceof KvartalError)) throw error;
    is_lasting = LASTING_FAILURES.includes(error.code);
    return error.message;
  });
  if (typeof verdict !== 'string') return { ...lead, ...verdict };
  await upsertRows(sql, 'raw.discovery_rejections', Object.keys(key), [
    { ...key, method, reason: verdict, is_lasting, rejected_at: new Date() },
  ]);
  return { url: lead.url, reason: verdict };
}

/** The first lead that proves right. The others' rejections are added to `rejections`. */
export async function firstVerified(
  search: Search,
  method: string,
  leads: Lead[],
  rejections: Rejection[],
): Promise<Verified | undefined> {
  for (const lead of leads.filter(({ url }) => !rejections.some((rejection) => rejection.url === url))) {
    const result = await verifyLead(search, method, lead);
    if ('fileId' in result) return result;
    rejections.push(result);
  }
  return undefined;
}
