import { upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { Company } from '../../domain/companies.js';
import { isBeforeAll, newestUndated, PUBLICATION_DAYS } from '../../domain/discovery/editions.js';
import { staleYear } from '../../domain/discovery/links.js';
import { quarterEndOf, quarterLabel } from '../../domain/periods.js';
import { hasModelKey } from '../llm/ask-model.js';
import { navigate, searchTheWeb } from './by-model.js';
import { companySite } from './company-site.js';
import { leadsOf, listOf, look, storedLanguage } from './look.js';
import { mfn } from './mfn.js';
import type { Lead, Listed, Search } from './search.js';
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
const DAY_MS = 86_400_000;
const MODEL_PAUSE_DAYS = 3;

export function searchFor(
  services: Services,
  runId: string,
  company: Company,
  target: string | undefined,
  force = false,
): Search {
  return { services, runId, company, target, force, web: webFor(services, runId), notes: [], outages: [] };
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

async function isBeforeFirst({ services, company, target, isListedToEnd }: Search, listed: Listed[]): Promise<boolean> {
  if (!target || !isListedToEnd || !isBeforeAll(listed, target)) return false;
  const older = await (await services.db())`
    select from raw.reports
    where company_id = ${company.id} and type is distinct from 'annual' and period_end <= ${quarterEndOf(target)} limit 1`;
  return older.count === 0;
}

/** A model is paid for, so it is not asked the same thing again within days. */
async function byModel(
  search: Search,
  name: string,
  find: () => Promise<Verified | undefined>,
): Promise<Verified | undefined> {
  const target = targetName(search.target);
  if (!hasModelKey(search.services) || search.outages.length) return undefined;
  if (!search.force && (await hasLookedLately(search, target, name, MODEL_PAUSE_DAYS * 24))) {
    search.notes.push(`${name}: not tried, since it was within the last ${MODEL_PAUSE_DAYS} days. --force tries it.`);
    return undefined;
  }
  const found = await find();
  if (!search.hasModelFailed && search.outages.length === 0) await noteAttempt(search, target, name);
  return found;
}

/** Finds a company's report: by rules on mfn.se and on its own site, then by a model. It stops at the first PDF that proves right. */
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
  search.language = await storedLanguage(search);
  const everything: Listed[] = [];
  const toNavigate: { name: string; start: string }[] = [];
  let [isAwaited, hasMfnFailed] = [false, false];

  for (const method of METHODS) {
    const listed = await listOf(search, method);
    everything.push(...(listed ?? []));
    const undated = search.target ? [] : await leadsOf(search, method, newestUndated(listed ?? []), true);
    const latest = await firstVerified(search, method.name, undated, rejections);
    if (latest) return result('found', method.name, latest);
    const { newest, leads } = await look(search, method, listed);
    const found = await firstVerified(search, method.name, leads, rejections);
    if (found) return result('found', method.name, found);
    if (method === mfn) hasMfnFailed = search.outages.length > 0;
    const hasNoLead = leads.every(({ isGuess }) => isGuess);
    isAwaited =
      hasNoLead && (isAwaited || (newest !== undefined && newest < search.target! && daysSinceEnd < PUBLICATION_DAYS));
    const start = method.startUrl(search);
    if (start && listed && hasNoLead) toNavigate.push({ name: `${method.name} by model`, start });
  }

  // What mfn.se has settled, a company's site that is down does not unsettle.
  if (hasMfnFailed) return result('unreachable');
  if (isAwaited) return result('not_published');
  if (await isBeforeFirst(search, everything)) return result('before_first');
  for (const { name, start } of toNavigate) {
    const navigated = await byModel(search, name, () => navigate(search, name, start, rejections));
    if (navigated) return result('found', name, navigated);
  }
  const searched = await byModel(search, 'web search', () => searchTheWeb(search, 'web search', rejections));
  if (searched) return result('found', 'web search', searched);
  return result(search.outages.length ? 'unreachable' : 'not_found');
}

/** What the rules would download, in order, without downloading it or asking a model. */
export async function previewDiscovery(
  search: Search,
): Promise<(Lead & { method: string; period: string; skipped?: string })[]> {
  const preview = [];
  search.language = await storedLanguage(search);
  for (const method of METHODS) {
    const listed = await listOf(search, method);
    const undated = search.target ? [] : await leadsOf(search, method, newestUndated(listed ?? []), true);
    preview.push(...undated.map((lead) => ({ method: method.name, period: 'latest', ...lead })));
    for (const lead of (await look(search, method, listed)).leads) {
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
