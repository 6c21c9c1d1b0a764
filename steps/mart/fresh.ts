import { readState, type Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { buildMarts, projectOf } from '../transform/build-marts.js';

/** The database, with marts that hold everything stored so far. It takes no lock when they already do. */
export async function freshMarts(services: Services): Promise<Sql> {
  const sql = await services.db();
  const isBuilt = (await readState(sql, 'models')) === projectOf(services).fingerprint;
  if (!isBuilt || (await sql`select from raw.stale_companies limit 1`).count) await buildMarts(services);
  return sql;
}
