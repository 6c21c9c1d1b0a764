import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import {
  type BackfillProgress,
  type BackfillWait,
  type CompanyTally,
  QUARTER_RESULTS,
  type QuarterResult,
} from '../../domain/backfill/types.js';
import { KvartalError } from '../../domain/errors.js';
import { nextQuarter, waitOf } from './queue.js';

interface Counts extends Pick<BackfillProgress, 'run_id' | 'status' | 'since' | 'until' | 'done' | 'total'> {
  started_at: Date;
  done_lately: number;
  seconds_lately: number;
}

/** Fewer quarters than these say little about the pace. */
const LEAST_FOR_PACE = 3;

async function talliesOf(sql: Queries, id: string): Promise<CompanyTally[]> {
  const rows = await sql<{ company_id: string; company: string; ends: string[]; results: (QuarterResult | '')[] }[]>`
    select company_id, name as company, array_agg(period_end::text order by period_end) as ends,
      array_agg(coalesce(result, '') order by period_end) as results
    from raw.backfill_quarters join raw.companies on companies.id = company_id
    where backfill_id = ${id} group by company_id, name order by name`;
  return rows.map(({ company_id, company, ends, results }) => {
    const quarters = QUARTER_RESULTS.map((result) => [result, ends.filter((_, at) => results[at] === result)]);
    return { company_id, company, quarters: Object.fromEntries(quarters) as CompanyTally['quarters'] };
  });
}

/** The pace since it was last started, waits included, and the wait that is still ahead. */
function secondsLeft({ done, total, done_lately, seconds_lately }: Counts, wait: BackfillWait | undefined) {
  if (done_lately < LEAST_FOR_PACE) return null;
  const waitSeconds = wait?.until ? Math.max(0, Date.parse(wait.until) - Date.now()) / 1000 : 0;
  return Math.ceil(((total - done) * seconds_lately) / done_lately + waitSeconds);
}

async function progressFrom(sql: Queries, counts: Counts): Promise<BackfillProgress> {
  const { run_id, status, since, until, done, total } = counts;
  const isRunning = status === 'running';
  const companies = await talliesOf(sql, run_id);
  const next = isRunning ? await nextQuarter(sql, run_id) : undefined;
  const wait = isRunning && !next ? await waitOf(sql, run_id) : undefined;
  const company = companies.find(({ company_id }) => company_id === next?.company_id)?.company;
  return {
    ...{ run_id, status, since, until, done, total },
    started_at: counts.started_at.toISOString(),
    seconds_left: isRunning ? secondsLeft(counts, wait) : null,
    current: next && company ? { company, period_end: next.period_end } : null,
    waiting: wait ?? null,
    companies,
  };
}

/** The latest backfills, or the one with an id. */
export async function listBackfills(services: Services, { limit = 5, id = '' } = {}): Promise<BackfillProgress[]> {
  const sql = await services.db();
  const found = await sql<Counts[]>`
    select id as run_id, started_at, counts.*,
      case when backfills.finished_at is not null then 'completed' when status = 'running' then status else 'stopped' end as status,
      extract(epoch from progressed_at - resumed_at)::float8 as seconds_lately
    from raw.backfills join raw.runs using (id), lateral (
      select min(period_end) as since, max(period_end) as until, count(*) as total, count(result) as done,
        count(result) filter (where settled_at > resumed_at) as done_lately
      from raw.backfill_quarters where backfill_quarters.backfill_id = backfills.id
    ) as counts
    where ${id} in ('', id) and total > 0 order by resumed_at desc limit ${limit}`;
  return Promise.all(found.map((counts) => progressFrom(sql, counts)));
}

export async function backfillProgress(services: Services, id: string): Promise<BackfillProgress> {
  const [progress] = await listBackfills(services, { id });
  if (!progress) throw new KvartalError('not_found', `No backfill has the id "${id}".`);
  return progress;
}
