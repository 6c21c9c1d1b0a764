import { randomUUID } from 'node:crypto';
import { insertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, RateLimited } from '../../domain/errors.js';
import type { EventData } from '../../inngest.config.js';
import { requireCompany } from '../companies/list.js';
import { type PeriodOutcome, refreshPeriod } from '../discover/refresh-period.js';
import { isPending, isQuarter, nextQuarter, type Quarter, settle, settleReadings, waitOf } from './queue.js';
import type { BackfillRequest, Lease } from './start.js';

export type OnOutcome = (outcome: PeriodOutcome & { company: string }) => void;

export interface TurnOptions {
  /** Tells this turn from all others of the backfill, and is the same when the turn is tried again. */
  name: string;
  /** It takes no further quarter after this long. */
  lengthMs: number;
  onOutcome?: OnOutcome;
}

export interface Turn {
  state: 'going' | 'done' | 'given_up';
  published: EventData<'report/published'>[];
  waitMs: number;
}

/** An unreachable quarter is tried again after these multiples of KVARTAL_RETRY_DELAY_MS: 21 minutes in all. */
const RETRY_DELAYS = [15, 60, 240, 960];
/** A host that lets nothing through for this long is no longer waited for. */
const PATIENCE_HOURS = 6;
const READING_POLL_MS = 2000;

/** Holds back a company's quarters until its host's pause is over. */
async function holdBack(services: Services, { backfill_id, company_id }: Quarter, limit: RateLimited): Promise<void> {
  const sql = await services.db();
  const until = sql`now() + ${limit.retryAfterMs}::float8 * interval '1 millisecond'`;
  await sql`
    update raw.backfill_quarters set not_before = greatest(not_before, ${until}), throttled_by = ${limit.host},
      result = case when ${until} > progressed_at + make_interval(hours => ${PATIENCE_HOURS}) then 'unreachable' end
    from raw.backfills
    where id = backfill_id and (backfill_id, company_id) = (${backfill_id}, ${company_id}) and ${isPending(sql)}`;
}

async function tryLater(services: Services, quarter: Quarter): Promise<void> {
  const sql = await services.db();
  const delayMs = services.settings.KVARTAL_RETRY_DELAY_MS * RETRY_DELAYS[quarter.failures]!;
  await sql`
    update raw.backfill_quarters
    set failures = failures + 1, throttled_by = null, not_before = now() + ${delayMs}::float8 * interval '1 millisecond'
    where ${isQuarter(sql, quarter)}`;
}

/** Gives the report a run that belongs to the backfill, and keeps the event for the turn to send. */
async function handOn(services: Services, quarter: Quarter, data: EventData<'report/published'>, turn: string) {
  const published = { ...data, is_backfill: true, run_id: randomUUID() };
  const run = { id: published.run_id, kind: 'report', source: data.source ?? data.url ?? data.file, status: 'running' };
  await (
    await services.db()
  ).begin(async (tx) => {
    await insertRows(tx, 'raw.runs', [{ ...run, backfill_id: quarter.backfill_id }]);
    await tx`
      update raw.backfill_quarters set published = ${tx.json(published)}, turn = ${turn} where ${isQuarter(tx, quarter)}`;
  });
}

/** A fault that only this quarter has must not end the backfill. */
function asOutcome(error: unknown, { period_end }: Quarter): PeriodOutcome | RateLimited {
  if (error instanceof RateLimited) return error;
  if (!(error instanceof KvartalError)) throw error;
  return { outcome: error.retriable ? 'unreachable' : 'not_found', period_end, rejections: [], notes: [error.message] };
}

async function lookFor(services: Services, quarter: Quarter, { metrics, force }: BackfillRequest, turn: TurnOptions) {
  const sql = await services.db();
  const company = await requireCompany(sql, quarter.company_id);
  const options = { metrics, force, announcesAgain: true };
  const found = await refreshPeriod(services, quarter.backfill_id, company, quarter.period_end, options).catch(
    (error: unknown) => asOutcome(error, quarter),
  );
  if (found instanceof RateLimited) return holdBack(services, quarter, found);
  if (found.outcome === 'unreachable' && quarter.failures < RETRY_DELAYS.length) return tryLater(services, quarter);

  if (found.outcome === 'found') {
    const data = { ...found.publish, company: company.name, period: found.period_end, metrics, force };
    await handOn(services, quarter, data, turn.name);
  } else await settle(sql, quarter, found.outcome);
  await sql`update raw.backfills set progressed_at = now() where id = ${quarter.backfill_id}`;
  turn.onOutcome?.({ company: company.name, ...found });
}

/** Looks for the quarters that are due, for a while. It says what is to be read, and how long to wait before the next turn. */
export async function takeTurn(services: Services, { run_id: id, driver }: Lease, options: TurnOptions): Promise<Turn> {
  const sql = await services.db();
  // A run that was taken for abandoned while Inngest was away is alive after all.
  const [held] = await sql<{ request: BackfillRequest }[]>`
    update raw.runs set status = 'running', signal = null, error = null, finished_at = null, alive_at = now()
    from raw.backfills where runs.id = ${id} and backfills.id = runs.id and driver = ${driver} returning request`;
  if (!held) return { state: 'given_up', published: [], waitMs: 0 };
  await settleReadings(sql, id);

  const endsAt = Date.now() + options.lengthMs;
  let quarter = await nextQuarter(sql, id);
  while (quarter) {
    await lookFor(services, quarter, held.request, options);
    quarter = await nextQuarter(sql, id);
    if (Date.now() >= endsAt) break;
  }

  const handedOn = await sql<{ published: Turn['published'][number] }[]>`
    select published from raw.backfill_quarters
    where backfill_id = ${id} and turn = ${options.name} and published is not null order by period_end desc`;
  const published = handedOn.map((row) => row.published);
  if (quarter || published.length > 0) return { state: 'going', published, waitMs: 0 };
  const wait = await waitOf(sql, id);
  if (!wait) return { state: 'done', published, waitMs: 0 };
  const waitMs = wait.until ? Math.max(1, Date.parse(wait.until) - Date.now()) : READING_POLL_MS;
  return { state: 'going', published, waitMs };
}
