import type { Services } from '../adapters/services.js';
import { type BackfillRequest, orphanedRequests, startBackfill } from '../steps/backfill/start.js';
import { backfillDirectly } from './backfill-directly.js';

/** The backfills that a server runs itself, with no Inngest. */
export interface ServedBackfills {
  /** Resolves to the run's id as soon as it is planned. */
  start(request: BackfillRequest): Promise<string>;
  /** Goes on with those that a server left when it went down. */
  resumeOrphans(): Promise<void>;
  /** Leaves them after the reports that they are at, for the next start to resume. */
  leave(): Promise<unknown>;
}

export function servedBackfills(services: Services): ServedBackfills {
  const leaving = new AbortController();
  const running = new Set<Promise<unknown>>();

  async function start(request: BackfillRequest): Promise<string> {
    const lease = await startBackfill(services, request, 'server');
    const work = backfillDirectly(services, lease, { signal: leaving.signal })
      .catch((error: unknown) => services.log.error({ err: error, run: lease.run_id }, 'backfill failed'))
      .finally(() => running.delete(work));
    running.add(work);
    return lease.run_id;
  }

  return {
    start,
    async resumeOrphans() {
      for (const request of await orphanedRequests(services)) await start(request);
    },
    leave() {
      leaving.abort();
      return Promise.all(running);
    },
  };
}
