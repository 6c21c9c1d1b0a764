import type { Services } from '../../adapters/services.js';
import type { Company } from '../../domain/companies.js';
import { missingMetrics } from '../cache/report-cache.js';
import { type Discovery, discoverReport, hasLookedLately, noteAttempt, searchFor } from './discover.js';
import { notePeriodSearch } from './period-searches.js';
import type { Search } from './search.js';

export interface RefreshOptions {
  metrics?: string[];
  force?: boolean;
  max_age_hours?: number;
  /** Hand over a report even if an earlier run announced it and it is still not stored. */
  announcesAgain?: boolean;
  /** A miss while a host is down is an error to retry, not an outcome. */
  failsOnOutage?: boolean;
}

/** What a refresh found for one period. `publish` is set when there is work for the report workflow. */
export interface PeriodOutcome extends Pick<Discovery, 'method' | 'rejections' | 'notes'> {
  outcome: Discovery['outcome'] | 'up_to_date';
  period_end?: string;
  publish?: { file: string; url?: string; source?: string; is_correction?: boolean; published_on?: string };
}

export const rejectionNote = ({ url, reason }: Discovery['rejections'][number]): string =>
  `Rejected ${url}: ${reason}.`;

interface StoredReport {
  id: string;
  url: string | null;
  source: string;
  period_end: string;
}

// Long enough to keep refreshes that overlap from announcing a report twice, and too short to outlive a run that fails.
const CLAIM_SECONDS = 120;

async function storedReport(
  services: Services,
  company: Company,
  target: string | undefined,
): Promise<StoredReport | undefined> {
  const [report] = await (await services.db())<StoredReport[]>`
    select * from raw.reports
    where company_id = ${company.id} and kind = 'report' and type is distinct from 'annual' and period_end is not null
      and (${target ?? null}::date is null or date_trunc('quarter', period_end) = date_trunc('quarter', ${target ?? null}::date))
    order by period_end desc, is_correction desc, created_at desc limit 1`;
  return report;
}

/** True for the one run that gets to announce a report, also when that run's step is retried. */
async function claimAnnouncement(services: Services, runId: string, fileId: string): Promise<boolean> {
  const claimed = await (await services.db())`
    insert into raw.announcements (file_id, run_id) values (${fileId}, ${runId})
    on conflict (file_id) do update set run_id = excluded.run_id, announced_at = now()
    where announcements.run_id = excluded.run_id or announcements.announced_at < now() - make_interval(secs => ${CLAIM_SECONDS})`;
  return claimed.count === 1;
}

async function noteOutcome(search: Search, { period_end, outcome, notes, rejections }: PeriodOutcome): Promise<void> {
  if (period_end) await notePeriodSearch(search, period_end, outcome, [...notes, ...rejections.map(rejectionNote)]);
}

/** Answers from the store when it can: by period, or by freshness for the latest. Otherwise it looks for the report. */
async function outcomeOf(search: Search, options: RefreshOptions): Promise<PeriodOutcome> {
  const { services, runId, company, target, force } = search;
  const { metrics } = options;
  const stored = await storedReport(services, company, target);
  const needsWork = async (fileId: string) =>
    (await missingMetrics(services, fileId, { metrics, force })).metrics.length > 0;
  const fromStore = async (report: StoredReport, notes: string[] = []): Promise<PeriodOutcome> => {
    const publish = (await needsWork(report.id))
      ? { file: report.id, url: report.url ?? undefined, source: report.source }
      : undefined;
    return {
      outcome: publish ? 'found' : 'up_to_date',
      method: 'store',
      period_end: report.period_end,
      publish,
      rejections: [],
      notes,
    };
  };
  const maxAge = options.max_age_hours ?? services.settings.KVARTAL_MAX_AGE_HOURS;
  if (stored && !force && (target ?? (await hasLookedLately(search, 'latest', 'any', maxAge))))
    return fromStore(stored);

  const { report, ...discovery } = await discoverReport(search);
  const passing = search.outages.find(({ retriable }) => retriable);
  if (discovery.outcome === 'unreachable' && passing && options.failsOnOutage) {
    if (!stored) await noteOutcome(search, { ...discovery, period_end: search.target });
    throw passing;
  }
  if (!target && report) await noteAttempt(search, 'latest', 'any');
  const isStoredWanted = stored && (!search.target || stored.period_end >= search.target);
  if (isStoredWanted && (!report || report.periodEnd < stored.period_end)) {
    return fromStore(
      stored,
      report ? discovery.notes : [...discovery.notes, 'Nothing was found online, so the stored report stands.'],
    );
  }
  if (!report) return { ...discovery, period_end: search.target };
  const isNew =
    (await needsWork(report.fileId)) &&
    ((await claimAnnouncement(services, runId, report.fileId)) ||
      force ||
      options.announcesAgain ||
      stored?.id === report.fileId);
  const publish = isNew
    ? { file: report.fileId, url: report.url, is_correction: report.isCorrection, published_on: report.publishedOn }
    : undefined;
  return { ...discovery, outcome: isNew ? 'found' : 'up_to_date', period_end: report.periodEnd, publish };
}

/** Refreshes one quarter, or the latest, and keeps how it ended. After a `RateLimited`, wait and call again. */
export async function refreshPeriod(
  services: Services,
  runId: string,
  company: Company,
  target: string | undefined,
  options: RefreshOptions,
): Promise<PeriodOutcome> {
  const search = searchFor(services, runId, company, target, options.force);
  const outcome = await outcomeOf(search, options);
  await noteOutcome(search, outcome);
  return outcome;
}
