// Makes reports searchable while a server runs: for a moment before a search, and else in the background.
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Services } from '../adapters/services.js';
import { backlogFor, type Interest } from '../steps/library/backlog.js';
import { indexReports } from './run-directly.js';

const SEARCH_PATIENCE_MS = 5000;

function createIndexer(services: Services) {
  const inTurn = pLimit(1);
  // One report at a time, so that searches and the background take turns and never index the same one.
  const index = (id: string) => inTurn(() => indexReports(services, undefined, id));
  const logFailure = (error: unknown) => services.log.error({ err: error }, 'indexing failed');
  return {
    /** Called when a search has had to go without some reports. */
    onBacklog: (): unknown => undefined,

    /** Indexes what a search is about for a few seconds, and gives how many such reports are left. */
    async beforeSearch(interest: Interest): Promise<number> {
      const waiting = await backlogFor(services, interest);
      if (waiting.length === 0) return 0;
      let isLate = false;
      const work = async () => {
        for (const id of waiting) if (!isLate) await index(id);
      };
      await Promise.race([work().catch(logFailure), sleep(SEARCH_PATIENCE_MS, undefined, { ref: false })]);
      isLate = true;
      const { length } = await backlogFor(services, { ...interest, query: undefined });
      if (length) this.onBacklog();
      return length;
    },

    /** Indexes for as long as it may, and says whether more is waiting. A report that fails is added to `failed`, and ends the round. */
    async catchUp(failed: Set<string>, mayGoOn: () => boolean): Promise<boolean> {
      const next = async () => (await backlogFor(services)).find((id) => !failed.has(id));
      let id = await next();
      while (id && mayGoOn()) {
        await index(id);
        const following = await next();
        if (following === id) {
          failed.add(id);
          return true;
        }
        id = following;
      }
      return id !== undefined;
    },

    /** Resolves when no report is being indexed, so that the store can be closed. */
    idle: (): Promise<void> => inTurn(() => undefined),
  };
}

const indexers = new WeakMap<Services, ReturnType<typeof createIndexer>>();

export function indexerOf(services: Services): ReturnType<typeof createIndexer> {
  if (!indexers.has(services)) indexers.set(services, createIndexer(services));
  return indexers.get(services)!;
}
