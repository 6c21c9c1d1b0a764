// A backfill's quarters as a queue in the database, so that any process can go on with it.
import type { Queries } from '../../adapters/db/sql.js';
import type { BackfillWait, QuarterResult } from '../../domain/backfill/types.js';

export interface Quarter {
  backfill_id: string;
  company_id: string;
  period_end: string;
  is_urgent: boolean;
  failures: number;
}

/** How many quarters back a company's newest report is sought before the others' turn. */
const MOST_URGENT = 4;

export const isQuarter = (sql: Queries, { backfill_id, company_id, period_end }: Quarter) =>
  sql`(backfill_id, company_id, period_end) = (${backfill_id}, ${company_id}, ${period_end}::date)`;

export const isPending = (sql: Queries) => sql`result is null and published is null`;

/** Every company's newest report comes first. Then one company at a time goes back, so that its listing is read once. */
export async function nextQuarter(sql: Queries, id: string): Promise<Quarter | undefined> {
  const [quarter] = await sql<Quarter[]>`
    select backfill_id, company_id, period_end, is_urgent, failures from raw.backfill_quarters
    where backfill_id = ${id} and ${isPending(sql)} and (not_before is null or not_before <= now())
    order by is_urgent desc, company_id, period_end desc limit 1`;
  return quarter;
}

/** What stands in the way when no quarter is due. Nothing does when all are done. */
export async function waitOf(sql: Queries, id: string): Promise<BackfillWait | undefined> {
  const [first] = await sql<{ is_reading: boolean; not_before: Date | null; throttled_by: string | null }[]>`
    select published is not null as is_reading, not_before, throttled_by from raw.backfill_quarters
    where backfill_id = ${id} and result is null order by is_reading, not_before nulls first limit 1`;
  if (!first) return undefined;
  if (first.is_reading) return { reason: 'reading', host: null, until: null };
  const { throttled_by: host, not_before } = first;
  return { reason: host ? 'rate_limit' : 'retry', host, until: not_before?.toISOString() ?? null };
}

export async function settle(sql: Queries, quarter: Quarter, result: QuarterResult): Promise<void> {
  await sql`
    update raw.backfill_quarters set result = ${result}, settled_at = clock_timestamp() where ${isQuarter(sql, quarter)}`;
  if (!quarter.is_urgent || (result !== 'not_published' && result !== 'not_found')) return;
  // The company's newest report may then be the one before.
  await sql`
    with ours as (
      select * from raw.backfill_quarters where (backfill_id, company_id) = (${quarter.backfill_id}, ${quarter.company_id})
    )
    update raw.backfill_quarters set is_urgent = true
    where (backfill_id, company_id, period_end) = (
      select backfill_id, company_id, period_end from ours where not is_urgent order by period_end desc limit 1
    ) and (select count(*) from ours where is_urgent) < ${MOST_URGENT}`;
}

/** Takes note of the reports whose runs have ended. One whose process died is queued again. */
export async function settleReadings(sql: Queries, id: string): Promise<void> {
  await sql`
    update raw.backfill_quarters set
      result = case when is_abandoned then null when status = 'completed' then 'read' else 'failed' end,
      published = case when not is_abandoned then published end,
      settled_at = clock_timestamp()
    from raw.runs, lateral (
      select status = 'failed' and artifacts ->> 'error_code' is not distinct from 'abandoned' as is_abandoned
    ) as ending
    where backfill_quarters.backfill_id = ${id} and result is null
      and runs.id = published ->> 'run_id' and status <> 'running'`;
}

/** The backfill that fetched a file, if one did. */
export async function backfillOf(sql: Queries, fileId: string): Promise<string | undefined> {
  const [quarter] = await sql<Pick<Quarter, 'backfill_id'>[]>`
    select backfill_id from raw.backfill_quarters where published ->> 'file' = ${fileId} limit 1`;
  return quarter?.backfill_id;
}
