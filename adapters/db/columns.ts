import type { Queries } from './sql.js';

export interface Column {
  name: string;
  type: string;
}

/** A relation's columns in order. There are none if it does not exist. */
export const columnsOf = (sql: Queries, relation: string) => sql<Column[]>`
  select attname as name, format_type(atttypid, atttypmod) as type
  from pg_attribute
  where attrelid = to_regclass(${relation}) and attnum > 0 and not attisdropped
  order by attnum`;
