import { insertRows, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, messageOf } from '../../domain/errors.js';
import type { Signal } from '../../domain/reader/read-values.js';
import { beat, isDoneHere } from './heartbeat.js';

export interface RunRef {
  id: string;
  kind: 'report' | 'discovery' | 'backfill' | 'ingest' | 'question' | 'mart';
  source: string;
}

export interface RunEnding {
  report_id?: string | null;
  signal?: Signal;
  is_cached?: boolean;
  found?: string[];
  missed?: string[];
  notes?: string[];
  artifacts?: Record<string, unknown>;
  error?: string;
}

export interface Run extends RunRef, Omit<Required<RunEnding>, 'error' | 'signal'> {
  status: 'running' | 'completed' | 'failed';
  signal: Signal | null;
  error: string | null;
  company: string | null;
  period_end: string | null;
  /** The last phase that has finished. */
  phase: string | null;
  started_at: Date;
  latency_ms: number | null;
  cost_usd: number;
}

export interface RunDetail extends Run {
  phases: { name: string; latency_ms: number; detail: unknown; error: string | null }[];
  tiers: {
    tier: string;
    calls: number;
    input_tokens: number;
    output_tokens: number;
    images: number;
    cost_usd: number;
    latency_ms: number;
  }[];
}

export async function startRun(services: Services, run: RunRef, backfillId?: string): Promise<void> {
  const sql = await services.db();
  await insertRows(
    sql,
    'raw.runs',
    [{ ...run, status: 'running', backfill_id: backfillId ?? null }],
    'on conflict do nothing',
  );
  if (isDoneHere(run.id)) await beat(sql, [run.id]);
}

/** Runs one phase of a run, and writes down how it went: in the database, the log and the trace. */
export async function inPhase<T>(
  services: Services,
  run: RunRef,
  name: string,
  work: () => Promise<T>,
  detailOf: (result: T) => unknown = (result) => result,
): Promise<T> {
  const startedAt = new Date();
  const record = async (detail: unknown, error: string | null) => {
    const latency_ms = Date.now() - startedAt.getTime();
    services.log[error ? 'warn' : 'info'](
      { run: run.id, phase: name, latency_ms, error: error ?? undefined },
      error ? 'phase failed' : 'phase finished',
    );
    await upsertRows(
      await services.db(),
      'raw.run_phases',
      ['run_id', 'name'],
      [{ run_id: run.id, name, started_at: startedAt, latency_ms, detail: detail ?? null, error }],
    );
  };
  let result: T;
  try {
    const detail = await (
      await services.tracer()
    ).span({ id: run.id, name: run.kind }, name, async () => detailOf((result = await work())), { source: run.source });
    await record(detail, null);
  } catch (error) {
    // If the database is what failed, the first error is the one to report.
    await record(null, messageOf(error)).catch(() => undefined);
    throw error;
  }
  return result!;
}

/** Ends a run, and returns what it cost. */
export async function finishRun(services: Services, run: RunRef, ending: RunEnding): Promise<number> {
  const sql = await services.db();
  const status = ending.error || ending.signal === 'failed' ? 'failed' : 'completed';
  await upsertRows(
    sql,
    'raw.runs',
    ['id'],
    [JSON.parse(JSON.stringify({ ...run, ...ending, status, error: ending.error ?? null })) as object],
  );
  const [row] = await sql<{ cost: number }[]>`
    update raw.runs set finished_at = clock_timestamp() where id = ${run.id}
    returning (select coalesce(sum(cost_usd), 0) from raw.model_calls where run_id = ${run.id}) as cost`;
  services.log.info(
    {
      run: run.id,
      kind: run.kind,
      source: run.source,
      status,
      signal: ending.signal,
      error: ending.error,
      cost_usd: row!.cost,
    },
    'run finished',
  );
  return row!.cost;
}

/** The latest runs, or those whose id starts with a prefix. A backfill stands for its parts, and bears their cost. */
export async function listRuns(
  services: Services,
  { limit = 50, offset = 0, prefix = '', withIndexing = true, backfill = '' } = {},
): Promise<Run[]> {
  const sql = await services.db();
  return sql<Run[]>`
    select
      runs.*, companies.name as company, reports.period_end,
      round(extract(epoch from finished_at - started_at) * 1000) as latency_ms,
      (select name from raw.run_phases where run_id = runs.id order by started_at desc limit 1) as phase,
      (
        select coalesce(sum(cost_usd), 0) from raw.model_calls
        where run_id = any (array(select id from raw.runs as part where part.backfill_id = runs.id) || runs.id)
      ) as cost_usd
    from raw.runs
    left join raw.reports on reports.id = runs.report_id
    left join raw.companies on companies.id = reports.company_id
    where starts_with(runs.id, ${prefix})
      and (${prefix !== ''} or coalesce(runs.backfill_id, '') = ${backfill} and (runs.backfill_id is null or runs.kind = 'report'))
      and (${withIndexing} or not (runs.kind = 'question' or (runs.kind = 'ingest' and exists (select from raw.reports where id = artifacts ->> 'file'))))
    order by started_at desc
    limit ${limit} offset ${offset}`;
}

/** One run with its phases and its cost by tier. */
export async function showRun(services: Services, prefix: string): Promise<RunDetail> {
  const sql = await services.db();
  const [run, other] = await listRuns(services, { prefix, limit: 2 });
  if (!run || other)
    throw new KvartalError('not_found', `${run ? 'More than one' : 'No'} run has an id that starts with "${prefix}".`);
  const phases = await sql<
    RunDetail['phases']
  >`select name, latency_ms, detail, error from raw.run_phases where run_id = ${run.id} order by started_at`;
  const tiers = await sql<RunDetail['tiers']>`
    select tier, count(*) as calls, sum(input_tokens) as input_tokens, sum(output_tokens) as output_tokens,
      sum(images) as images, sum(cost_usd) as cost_usd, sum(latency_ms) as latency_ms
    from raw.model_calls where run_id = ${run.id} group by tier order by min(created_at)`;
  return { ...run, phases, tiers };
}
