// The embedded database has no background worker to reclaim space and gather statistics, so builds do that.
import { type Queries, readState, writeState } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { announced } from './current-work.js';

/** By relation, how many rows were added or removed. */
export type RowsWritten = Map<string, number>;

interface Churn {
  builds: number;
  /** The rows written to each relation since it was last vacuumed. The database forgets its own count when it is closed. */
  rows: Record<string, number>;
}

const CHURN = 'churn';
const BUILDS_PER_WHOLE_VACUUM = 200;
const [LEAST_ROWS, LEAST_SHARE] = [2000, 0.05];
/** A table with this many times the pages that its rows need is written anew, which gives the space back to the disk. */
const BLOAT = 1.6;

async function isBloated(sql: Queries, relation: string): Promise<boolean> {
  const [own] = await sql.unsafe<{ is_bloated: boolean | null }[]>(
    `select pg_relation_size($1::text::regclass) > ${BLOAT} * avg(pg_column_size(sample.*) + 8) * (select reltuples from pg_class where oid = $1::text::regclass) as is_bloated
    from (select * from ${relation} limit ${LEAST_ROWS}) as sample`,
    [relation],
  );
  return own!.is_bloated === true;
}

async function dueAmong(sql: Queries, rows: Churn['rows']): Promise<string[]> {
  const due: string[] = [];
  for (const [relation, count] of Object.entries(rows).filter(([, own]) => own >= LEAST_ROWS)) {
    const found = await sql`
      select from pg_class where oid = to_regclass(${relation}) and relkind = 'r' and ${count} > ${LEAST_SHARE}::float8 * reltuples`;
    if (found.count) due.push(relation);
  }
  return due;
}

/** Vacuums each table that has had much written to it, and now and then the stored tables too. */
export async function reclaimSpace(services: Services, written: RowsWritten): Promise<void> {
  const sql = await services.db();
  const churn = JSON.parse((await readState(sql, CHURN)) ?? '{"builds":0,"rows":{}}') as Churn;
  for (const [relation, count] of written) churn.rows[relation] = count + (churn.rows[relation] ?? 0);
  const due = await dueAmong(sql, churn.rows);
  await announced(services, 'reclaim_space', async (progress) => {
    for (const [done, relation] of due.entries()) {
      progress(null, done, due.length);
      await sql.unsafe(`vacuum analyze ${relation}`);
      if (await isBloated(sql, relation)) await sql.unsafe(`vacuum full ${relation}`);
      churn.rows[relation] = 0;
    }
    if (++churn.builds % BUILDS_PER_WHOLE_VACUUM === 0) await sql`vacuum analyze`;
  });
  await writeState(sql, CHURN, JSON.stringify(churn));
}
