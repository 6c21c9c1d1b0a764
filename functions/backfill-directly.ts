import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../adapters/services.js';
import { messageOf } from '../domain/errors.js';
import type { EventData } from '../inngest.config.js';
import { whileAlive } from '../steps/audit/heartbeat.js';
import { type Lease, stopBackfill } from '../steps/backfill/start.js';
import type { OnOutcome } from '../steps/backfill/turn.js';
import { isMartStale } from '../steps/mart/fresh.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { continueBackfill, type Pace } from './backfill.js';
import { directWorkflow, type ExtractResult, indexReports, readAndIndex } from './run-directly.js';

export interface BackfillWatcher {
  /** Ends the work after the report that it is at. */
  signal?: AbortSignal;
  onOutcome?: OnOutcome;
  onReport?: (file: string | undefined, result: ExtractResult) => void;
  afterTurn?: () => Promise<void>;
}

/** The reading goes on for this many times the length of a build before the next, so that the mart fills at little cost. */
const WORK_PER_BUILD = 5;
const LONGEST_WAIT_MS = 1000;

/** Runs a backfill in this process. Resolves to false if it was stopped, or taken over, before its end. */
export async function backfillDirectly(
  services: Services,
  { run_id, driver }: Lease,
  { signal, ...watcher }: BackfillWatcher = {},
): Promise<boolean> {
  let next: EventData<'backfill/continued'> = { run_id, driver };
  const workflow = directWorkflow(services, async ({ name, data }) => {
    if (name === 'backfill/continued') next = data;
    if (name !== 'report/published') return;
    const result = await readAndIndex(services, data);
    watcher.onReport?.(data.file, result);
  });

  let nextBuildAt = 0;
  async function afterTurn(isWaiting: boolean): Promise<boolean> {
    await watcher.afterTurn?.();
    if ((isWaiting || signal?.aborted || Date.now() >= nextBuildAt) && (await isMartStale(services))) {
      const startedAt = Date.now();
      await buildMarts(services);
      nextBuildAt = Date.now() + (Date.now() - startedAt) * WORK_PER_BUILD;
    }
    return !signal?.aborted;
  }
  const pace: Pace = {
    turnMs: 0,
    longestWaitMs: LONGEST_WAIT_MS,
    wait: (_id, ms) => sleep(ms),
    onOutcome: watcher.onOutcome,
    afterTurn,
  };

  async function work(): Promise<boolean> {
    let { state } = await continueBackfill(workflow, next, pace);
    while (state === 'going') ({ state } = await continueBackfill(workflow, next, pace));
    // A kill may have come between a report and its indexing.
    if (state === 'done') await indexReports(services);
    return state === 'done';
  }
  return whileAlive(services, run_id, work).catch(async (error: unknown) => {
    await stopBackfill(services, run_id, messageOf(error)).catch(() => undefined);
    throw error;
  });
}
