import { insertRows, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { ExamplesHeld } from '../../domain/examples.js';

type Kind = 'report' | 'company' | 'import';

export const markAsExample = (sql: Queries, kind: Kind, id: string) =>
  insertRows(sql, 'raw.examples', [{ kind, id }], 'on conflict do nothing');

/** A subquery for the ids of one kind. */
export const exampleIds = (sql: Queries, kind: Kind) => sql`select id from raw.examples where kind = ${kind}`;

export async function examplesHeld(services: Services): Promise<ExamplesHeld> {
  const sql = await services.db();
  const [held] = await sql<ExamplesHeld[]>`
    select exists (select from raw.examples) as is_loaded,
      (select count(*) from raw.reports where id in (${exampleIds(sql, 'report')})) as reports`;
  return held!;
}
