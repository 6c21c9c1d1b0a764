import { targetsOf } from '../domain/backfill/range.js';
import type { EventData } from '../inngest.config.js';
import { whileAlive } from '../steps/audit/heartbeat.js';
import { finishBackfill } from '../steps/backfill/finish.js';
import { startBackfill } from '../steps/backfill/start.js';
import { type OnOutcome, takeTurn, type Turn } from '../steps/backfill/turn.js';
import type { Workflow } from './step-tools.js';

type Stretch = EventData<'backfill/continued'>;

export interface Pace {
  /** How long a turn goes on looking before it hands on what it has found. */
  turnMs: number;
  /** A longer wait is taken in parts, so that the run shows as alive and a stop is noticed. */
  longestWaitMs: number;
  wait: (id: string, ms: number) => Promise<unknown>;
  onOutcome?: OnOutcome;
  /** Resolves to false when this process must leave the backfill. */
  afterTurn?: (isWaiting: boolean) => Promise<boolean>;
}

// A turn takes at most two steps, and Inngest allows a run 1,000.
const TURNS_PER_RUN = 100;

/** Works on a backfill for a number of turns, and then hands it to a new run. The state is in the database. */
export async function continueBackfill(
  { services, step }: Workflow,
  { turn: first = 0, ...lease }: Stretch,
  pace: Pace,
): Promise<Pick<Turn, 'state'>> {
  const alive = <T>(work: () => Promise<T>) => whileAlive(services, lease.run_id, work);
  for (let turn = first; turn < first + TURNS_PER_RUN; turn++) {
    const options = { name: `${lease.driver} ${turn}`, lengthMs: pace.turnMs, onOutcome: pace.onOutcome };
    const { state, published, waitMs } = await step.run(`turn ${turn + 1}`, () =>
      alive(() => takeTurn(services, lease, options)),
    );
    if (state === 'given_up') return { state };
    if (published.length > 0)
      await step.send(
        `publish ${turn + 1}`,
        published.map((data) => ({ name: 'report/published', data })),
      );
    const goesOn = (await pace.afterTurn?.(waitMs > 0)) ?? true;
    if (state === 'done') {
      const events = await step.run('finish', () => alive(() => finishBackfill(services, lease.run_id)));
      await step.send('announce', events);
      return { state };
    }
    if (!goesOn) return { state: 'given_up' };
    if (waitMs > 0) await pace.wait(`wait ${turn + 1}`, Math.min(waitMs, pace.longestWaitMs));
  }
  await step.send('continue', [{ name: 'backfill/continued', data: { ...lease, turn: first + TURNS_PER_RUN } }]);
  return { state: 'going' };
}

type Refresh = EventData<'portfolio/refresh.requested'>;

/** A refresh with `since` is a backfill, unless it says otherwise. */
export const isBackfill = <Request extends Refresh>(request: Request): request is Request & { since: string } =>
  request.since !== undefined && request.is_backfill !== false;

/** Plans the backfill that an event asks for, and hands it to the function that works on it. */
export async function requestBackfill(
  { services, step, notes }: Workflow,
  request: Refresh & { since: string },
): Promise<{ run_id: string }> {
  targetsOf(request);
  const { run_id, driver } = await step.run('plan', () => startBackfill(services, request, 'inngest', notes));
  await step.send('begin', [{ name: 'backfill/continued', data: { run_id, driver } }]);
  return { run_id };
}
