import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { readState, type Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { buildMarts, buildsDone, projectOf } from '../transform/build-marts.js';

const PATIENCE_MS = 1500;
const onlyReading = new AsyncLocalStorage<true>();

/** Runs work that must not build. It sees the last good mart, after a short wait for a build that is under way. */
export const withLastGoodMart = <T>(work: () => T): T => onlyReading.run(true, work);

export async function isMartStale(services: Services): Promise<boolean> {
  const sql = await services.db();
  const isBuilt = (await readState(sql, 'models')) === projectOf(services).fingerprint;
  return !isBuilt || (await sql`select from raw.stale_companies limit 1`).count > 0;
}

/** The database, with marts that hold everything stored so far. It takes no lock when they already do. */
export async function freshMarts(services: Services): Promise<Sql> {
  const sql = await services.db();
  if (!(await isMartStale(services))) return sql;
  const hasMart = (await readState(sql, 'models')) !== undefined;
  if (onlyReading.getStore() && hasMart)
    await Promise.race([buildsDone(services), sleep(PATIENCE_MS, undefined, { ref: false })]);
  else await buildMarts(services);
  return sql;
}
