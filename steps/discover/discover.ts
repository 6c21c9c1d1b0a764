import { upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { Company } from '../../domain/companies.js';
import { staleYear } from '../../domain/discovery/links.js';
import { quarterLabel } from '../../domain/periods.js';
import { hasModelKey } from '../llm/ask-model.js';
import { isPeriod } from '../read/identify.js';
import { navigate, searchTheWeb } from './by-model.js';
import { companySite } from './company-site.js';
import { mfn } from './mfn.js';
import { type Lead, type Listed, type Method, noting, type Search } from './search.js';
import { firstVerified, type Rejection, targetName, type Verified } from './verify.js';
import { webFor } from './web.js';

export interface Discovery {
  outcome: 'found' | 'not_published' | 'before_first' | 'unreachable' | 'not_found';
  method?: string;
  report?: Verified;
  rejections: Rejection[];
  notes: string[];
}

const METHODS = [mfn, companySite];
const MAX_LEADS = 6;
const DAY_MS = 86_400_000;
/** Interim reports are due within two months; small companies' year-end reports can take longer. */
const PUBLICATION_DAYS = 100;
const MODEL_PAUSE_DAYS = 3;

export function searchFor(
  services: Services,
  runId: string,
  company: Company,
  target: string | undefined,
  force = false,
): Search {
  return { services, runId, company, target, force, web: webFor(services, runId), notes: [] };
}

/** Whether a method has looked for this target within the last hours. */
export async function hasLookedLately(
  { services, company }: Search,
  target: string,
  method: string,
  hours: number,
): Promise<boolean> {
  const found = await (await services.db())`
    select from raw.discovery_attempts
    where (company_id, target, method) = (${company.id}, ${target}, ${method}) and attempted_at > now() - ${hours}::float8 * interval '1 hour'`;
  return found.count === 1;
}

export async function noteAttempt({ services, company }: Search, target: string, method: string): Promise<void> {
  const key = { company_id: company.id, target, method };
  await upsertRows(await services.db(), 'raw.discovery_attempts', Object.keys(key), [
    { ...key, attempted_at: new Date() },
  ]);
}

/** What a method's rules see: the newest period it lists, and the PDFs for the target, a correction's first. */
async function look(search: Search, method: Method): Promise<{ newest?: string; leads: Lead[]; isReachable: boolean }> {
  const listed = await method.list(search).catch(noting(search, method.name, undefined));
  const reports = (listed ?? []).filter(
    (item): item is Listed & { periodEnd: string } =>
      ['interim', 'year_end'].includes(item.type) &&
      Boolean(item.periodEnd) &&
      Date.parse(item.periodEnd!) < Date.now(),
  );
  const newest = reports
    .map(({ periodEnd }) => periodEnd)
    .sort()
    .at(-1);
  search.target ??= newest;
  const wanted = reports
    .filter(({ periodEnd }) => isPeriod(periodEnd, search.target!))
    .sort((a, b) => Number(b.isCorrection) - Number(a.isCorrection));
  const leads: Lead[] = [];
  for (const item of wanted.slice(0, MAX_LEADS))
    leads.push(...(await item.leads().catch(noting(search, `${method.name}, "${item.title}"`, []))));
  if (listed && leads.length === 0 && method.startUrl(search)) {
    const seen = wanted.length
      ? `"${wanted[0]!.title}" has no PDF`
      : newest
        ? `it lists ${reports.length} reports, the newest for ${quarterLabel(newest)}, and none for ${targetName(search.target)}`
        : 'it lists no report';
    search.notes.push(`${method.name}: looked at ${method.startUrl(search)}, and ${seen}.`);
  }
  return { newest, leads: leads.slice(0, MAX_LEADS), isReachable: listed !== undefined };
}

/** Finds a company's report: mfn.se, then its own site, then web search. It stops at the first PDF that proves right. */
export async function discoverReport(search: Search): Promise<Discovery> {
  const rejections: Rejection[] = [];
  const result = (outcome: Discovery['outcome'], method?: string, report?: Verified) => ({
    outcome,
    method,
    report,
    rejections,
    notes: search.notes,
  });
  const daysSinceEnd = search.target ? (Date.now() - Date.parse(search.target)) / DAY_MS : Infinity;
  if (daysSinceEnd < 0) return result('not_published');
  let isAwaited = false;

  // A model is paid for, so it is not asked about a report that is plainly not out yet, nor again within days.
  async function byModel(name: string, find: () => Promise<Verified | undefined>): Promise<Verified | undefined> {
    const target = targetName(search.target);
    if (!hasModelKey(search.services) || isAwaited) return undefined;
    if (!search.force && (await hasLookedLately(search, target, name, MODEL_PAUSE_DAYS * 24))) {
      search.notes.push(`${name}: not tried, since it was within the last ${MODEL_PAUSE_DAYS} days. --force tries it.`);
      return undefined;
    }
    const found = await find();
    if (!search.hasModelFailed) await noteAttempt(search, target, name);
    return found;
  }

  for (const method of METHODS) {
    const { newest, leads, isReachable } = await look(search, method);
    const found = await firstVerified(search, method.name, leads, rejections);
    if (found) return result('found', method.name, found);
    isAwaited =
      leads.length === 0 &&
      (isAwaited || (newest !== undefined && newest < search.target! && daysSinceEnd < PUBLICATION_DAYS));
    const [name, start] = [`${method.name} by model`, method.startUrl(search)];
    const navigated =
      start && isReachable && leads.length === 0
        ? await byModel(name, () => navigate(search, name, start, rejections))
        : undefined;
    if (navigated) return result('found', name, navigated);
  }
  const searched = await byModel('web search', () => searchTheWeb(search, 'web search', rejections));
  return searched ? result('found', 'web search', searched) : result(isAwaited ? 'not_published' : 'not_found');
}

/** What the rules would download, in order, without downloading it or asking a model. */
export async function previewDiscovery(
  search: Search,
): Promise<(Lead & { method: string; period: string; skipped?: string })[]> {
  const preview = [];
  for (const method of METHODS) {
    for (const lead of (await look(search, method)).leads) {
      const stale = staleYear(lead.url, search.target!);
      preview.push({
        method: method.name,
        period: quarterLabel(search.target!),
        ...lead,
        skipped: stale ? `its URL is from ${stale}` : undefined,
      });
    }
  }
  return preview;
}
