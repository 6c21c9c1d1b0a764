import { randomUUID } from 'node:crypto';
import { insertRows, lockFor, type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { quartersSince } from '../../domain/backfill/range.js';
import { findMetric } from '../../domain/catalogue.js';
import { isRefreshed } from '../../domain/companies.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import type { RunRef } from '../audit/runs.js';
import { membersOf } from '../companies/groups.js';
import { allCompanies, requireCompany } from '../companies/list.js';
import { settleReadings } from './queue.js';

/** With neither companies nor a group, it is for all that are listed. */
export interface BackfillRequest {
  companies?: string[];
  group?: string;
  since: string;
  until?: string;
  metrics?: string[];
  force?: boolean;
}

/** The right to work on a backfill, which lasts until it is stopped or started again. */
export interface Lease {
  run_id: string;
  driver: string;
}

export type DrivenBy = 'command' | 'server' | 'inngest';

const STOPPED = 'It was stopped. Ask for the same again, and it goes on.';
const NAMES_SHOWN = 3;

export const backfillRun = (id: string, source = ''): RunRef => ({ id, kind: 'backfill', source });

async function companyIdsFor(sql: Queries, { companies, group }: BackfillRequest): Promise<string[]> {
  if (companies && group) throw new UsageError('Give either companies or a group, not both.');
  const all = await allCompanies(sql);
  const chosen = companies
    ? await Promise.all(companies.map((name) => requireCompany(sql, name)))
    : (group ? membersOf(all, group) : all).filter(isRefreshed);
  if (chosen.length === 0) throw new UsageError('There is no listed company to fetch reports for.');
  return unique(chosen.map(({ id }) => id)).sort();
}

function sourceOf({ companies, group, since, until }: BackfillRequest, count: number): string {
  const who = group ?? (companies && count <= NAMES_SHOWN ? companies.join(', ') : `${count} companies`);
  return `${who} since ${quarterLabel(since)}${until ? ` until ${quarterLabel(until)}` : ''}`;
}

/** Plans a backfill, or takes over the unfinished one of the same request. `done` is how many quarters that one had done. */
export async function startBackfill(
  services: Services,
  asked: BackfillRequest,
  drivenBy: DrivenBy,
  notes: string[] = [],
): Promise<Lease & { done: number }> {
  const sql = await services.db();
  const [quarters, ids] = [quartersSince(asked.since, asked.until), await companyIdsFor(sql, asked)];
  const request = {
    companies: asked.companies && ids,
    group: asked.group?.trim().toLowerCase(),
    since: parsePeriod(asked.since),
    until: asked.until && parsePeriod(asked.until),
    metrics: asked.metrics?.map((key) => findMetric(services.catalogue, key).key),
    force: asked.force || undefined,
  };
  return sql.begin(async (tx) => {
    await lockFor(tx, 'backfills');
    const [unfinished] = await tx<{ id: string }[]>`
      select id from raw.backfills where finished_at is null and request = ${tx.json(request)}`;
    const [id, driver, now] = [unfinished?.id ?? randomUUID(), randomUUID(), new Date()];
    const backfill = { id, request, driver, driven_by: drivenBy, resumed_at: now, progressed_at: now };
    await upsertRows(tx, 'raw.backfills', ['id'], [backfill]);
    const run = backfillRun(id, sourceOf(request, ids.length));
    const state = { status: 'running', signal: null, error: null, finished_at: null, alive_at: now, notes };
    await upsertRows(tx, 'raw.runs', ['id'], [{ ...run, ...state }]);
    const planned = ids.flatMap((company_id) =>
      quarters.map((period_end, back) => ({ backfill_id: id, company_id, period_end, is_urgent: back === 0 })),
    );
    await insertRows(tx, 'raw.backfill_quarters', planned, 'on conflict do nothing');

    await settleReadings(tx, id);
    // A reading that the last driver left is begun again. Its file is stored, so nothing is fetched.
    await tx`
      update raw.backfill_quarters set published = null, turn = null, result = null, failures = 0,
        not_before = case when throttled_by is not null then not_before end
      where backfill_id = ${id} and (result is null or result = 'unreachable')`;
    const { count } = await tx`select from raw.backfill_quarters where backfill_id = ${id} and result is not null`;
    return { run_id: id, driver, done: count };
  });
}

export async function unfinishedRequest(services: Services, id: string): Promise<BackfillRequest> {
  const [found] = await (await services.db())<{ request: BackfillRequest }[]>`
    select request from raw.backfills where id = ${id} and finished_at is null`;
  if (!found) throw new KvartalError('not_found', `No unfinished backfill has the id "${id}".`);
  return found.request;
}

/** Whoever works on it gives way after the report that it is at. */
export async function stopBackfill(services: Services, id: string, why = STOPPED): Promise<void> {
  const sql = await services.db();
  await settleReadings(sql, id);
  await sql`
    with stopped as (update raw.backfills set driver = null where id = ${id} and finished_at is null returning id)
    update raw.runs set status = 'failed', error = ${why}, finished_at = clock_timestamp()
    where id in (select id from stopped)`;
}

/** The requests of the backfills that a server was working on when it went down. */
export async function orphanedRequests(services: Services): Promise<BackfillRequest[]> {
  const found = await (await services.db())<{ request: BackfillRequest }[]>`
    select request from raw.backfills join raw.runs using (id)
    where driven_by = 'server' and driver is not null and backfills.finished_at is null
      and status = 'failed' and artifacts ->> 'error_code' = 'abandoned'`;
  return found.map(({ request }) => request);
}
