import { upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { allCompanies } from '../companies/list.js';
import { hasModelKey } from '../llm/ask-model.js';
import { fetchReports, type StoredReport } from '../read/files.js';
import { type Assignment, isPeriod } from '../read/identify.js';

/** The model tiers that this installation may use for a report. The web tier needs a public URL. */
export function modelTiers(services: Services, url: string | null | undefined): ('vision' | 'web')[] {
  const possible = (['vision', 'web'] as const).filter((tier) => tier === 'vision' || url);
  return hasModelKey(services) ? possible.filter((tier) => services.settings.KVARTAL_TIERS.includes(tier)) : [];
}

/** Notes which file a URL gave. */
export async function rememberUrl(services: Services, url: string, fileId: string): Promise<void> {
  await upsertRows(await services.db(), 'raw.report_urls', ['url'], [{ url, file_id: fileId, fetched_at: new Date() }]);
}

/** A URL is remembered as one file, so a portfolio of several is downloaded each time. */
export async function rememberOnlyFile(services: Services, url: string, reports: StoredReport[]): Promise<void> {
  if (reports.length === 1) await rememberUrl(services, url, reports[0]!.id);
}

/** The file behind a URL: the stored one while it is fresh, else a new download. A portfolio gives its first, and lists all. */
export async function fileAt(
  services: Services,
  url: string,
  maxAgeHours: number,
): Promise<{ fileId: string; isDownloaded: boolean; portfolio?: StoredReport[] }> {
  const [fresh] = await (await services.db())<{ file_id: string }[]>`
    select file_id from raw.report_urls where url = ${url} and fetched_at > now() - ${maxAgeHours}::float8 * interval '1 hour'`;
  if (fresh && maxAgeHours > 0) return { fileId: fresh.file_id, isDownloaded: false };
  const reports = await fetchReports(services, url);
  await rememberOnlyFile(services, url, reports);
  return { fileId: reports[0]!.id, isDownloaded: true, ...(reports.length > 1 && { portfolio: reports }) };
}

export interface CacheQuery extends Assignment {
  metrics?: string[];
  url?: string;
  force?: boolean;
}

/**
 * The metrics still to be sought in a file, and its public URL if one is known. One that was found or is not reported is settled,
 * and so is an unresolved one that every available tier has tried, until the reader or the definitions change.
 */
export async function missingMetrics(
  services: Services,
  fileId: string,
  query: CacheQuery,
): Promise<{ metrics: string[]; url: string | null }> {
  const sql = await services.db();
  const all = services.catalogue.metrics.map(({ key }) => key);
  const [report] = await sql<
    { company_id: string | null; period_end: string | null; url: string | null }[]
  >`select * from raw.reports where id = ${fileId}`;
  const url = query.url ?? report?.url ?? null;
  const isOtherCompany =
    query.company && findCompany(await allCompanies(sql), query.company)?.id !== (report?.company_id ?? '');
  const isOtherPeriod = query.periodEnd && !(report?.period_end && isPeriod(report.period_end, query.periodEnd));
  if (!report || query.force) return { metrics: query.metrics ?? all, url };
  if (isOtherCompany || isOtherPeriod) return { metrics: all, url };
  const settled = await sql<{ metric: string }[]>`
    select metric from raw.metric_outcomes
    where report_id = ${fileId} and reader_version = ${services.catalogue.version}
      and (outcome <> 'unresolved' or tiers_tried @> ${modelTiers(services, url)}::text[])`;
  return { metrics: (query.metrics ?? all).filter((key) => !settled.some(({ metric }) => metric === key)), url };
}
