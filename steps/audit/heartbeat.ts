import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';

export const BEAT_SECONDS = 20;
const doneHere = new Set<string>();

export const isDoneHere = (runId: string): boolean => doneHere.has(runId);

export async function beat(sql: Queries, runIds: string[]): Promise<void> {
  await sql`update raw.runs set alive_at = now() where id = any (${runIds}::text[])`;
}

/** Keeps a run marked as alive for as long as this process works on it, or waits to. */
export async function whileAlive<T>(services: Services, runId: string, work: () => Promise<T>): Promise<T> {
  doneHere.add(runId);
  const pulse = () =>
    void services
      .db()
      .then((sql) => beat(sql, [runId]))
      .catch(() => undefined);
  const timer = setInterval(pulse, BEAT_SECONDS * 1000).unref();
  try {
    return await work();
  } finally {
    clearInterval(timer);
    doneHere.delete(runId);
  }
}
