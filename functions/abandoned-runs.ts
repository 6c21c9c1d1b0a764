import type { Services } from '../adapters/services.js';
import { BEAT_SECONDS } from '../steps/audit/heartbeat.js';
import type { RunRef } from '../steps/audit/runs.js';
import { runFailed } from './run-failed.js';
import { directSteps } from './step-tools.js';

const MISSED_BEATS = 6;
const ABANDONED = 'The run was abandoned: its process stopped, or nothing was heard from it. Submit it again.';

/**
 * Fails the runs that nobody is working on: those whose process has died, and those that Inngest has been silent about for too
 * long. `deadBefore` is a time at which no other process was alive, and `lostAt` one at which Inngest had lost all its runs.
 */
export async function failAbandonedRuns(
  services: Services,
  onEvent?: Parameters<typeof directSteps>[0],
  deadBefore = new Date(0),
  lostAt = new Date(0),
): Promise<number> {
  const silentMs = Math.min(services.settings.KVARTAL_RUN_TIMEOUT_MINUTES * 60_000, Date.now() - lostAt.getTime());
  // Claiming them in one statement keeps two workers from both announcing a failure.
  const runs = await (await services.db())<RunRef[]>`
    update raw.runs set status = 'failed'
    where status = 'running' and case
      when alive_at is not null then alive_at < greatest(now() - make_interval(secs => ${BEAT_SECONDS * MISSED_BEATS}), ${deadBefore.toISOString()}::timestamptz)
      else greatest(started_at, (select max(started_at) from raw.run_phases where run_id = runs.id))
        < now() - ${silentMs}::float8 * interval '1 millisecond'
    end
    returning id, kind, source`;
  for (const run of runs)
    await runFailed({ services, step: directSteps(onEvent), runId: run.id }, run, ABANDONED, undefined, 'abandoned');
  return runs.length;
}
