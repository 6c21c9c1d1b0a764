// Results that several steps of one run need. Each is worked out once, whichever workers the steps land on.
import pLimit from 'p-limit';
import { lockFor } from '../adapters/db/sql.js';
import { sha256 } from '../adapters/hash.js';
import { pack, unpack } from '../adapters/packed-json.js';
import type { Services } from '../adapters/services.js';
import { recentResults } from './recent-results.js';

/** A run, and whether its steps may be tried again or run on other workers. */
export interface Sharing {
  runId: string;
  isDurable?: boolean;
}

// A lock takes a connection for as long as its work lasts, and that work needs connections too.
const lockHolders = pLimit(5);
const results = recentResults<unknown>(64);

/** Where a run keeps something between its steps. */
export const draftKey = (runId: string, name = ''): string => `${sha256(runId)}.draft-${name}`;

/** The embedded database has one server, so its workers need no lock. */
async function alone<T>(services: Services, key: string, work: () => Promise<T>): Promise<T> {
  if (!services.settings.DATABASE_URL) return work();
  const sql = await services.db();
  const { result } = await lockHolders(() =>
    sql.begin(async (tx) => {
      await lockFor(tx, key);
      return { result: await work() };
    }),
  );
  return result;
}

/** The run's result of this name. `work` must not itself wait for a shared result. */
export function sharedResult<T>(
  services: Services,
  { runId, isDurable }: Sharing,
  name: string,
  work: () => Promise<T>,
): Promise<T> {
  const key = draftKey(runId, name);
  const storedOrNew = async () => {
    const stored = await services.blobs.get(key);
    if (stored) return unpack<T>(stored);
    const result = await work();
    await services.blobs.put(key, pack(result));
    return result;
  };
  return results(services, key, () => (isDurable ? alone(services, key, storedOrNew) : work())) as Promise<T>;
}

/** Removes what a run has stored for its steps. */
export async function discardDrafts({ blobs }: Services, runId: string): Promise<void> {
  for (const key of await blobs.keys(draftKey(runId))) await blobs.remove(key);
}
