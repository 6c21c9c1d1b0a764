// What a copy of a mart relation needs to catch up.
import type { Queries } from '../../adapters/db/sql.js';
import type { SqlModel } from '../transform/project.js';

export const CHANGE_COLUMNS = { changed_at: 'timestamp with time zone', is_removed: 'boolean' };

/** As a subquery: the rows that changed after a time, and the keys of those that were removed. */
export const changedRows = (sql: Queries, { name, grain }: SqlModel, columns: string[], since: string) => sql`(
  select ${sql(columns)}, changed_at, hash is null as is_removed
  from (
    select ${sql(grain)}, changed_at, hash from raw.mart_changes where relation = ${name} and changed_at > ${new Date(since)}
  ) as changes
  left join marts.${sql(name)} using (${sql(grain)})
)`;
