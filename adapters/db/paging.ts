import type { Queries } from './sql.js';

/** A part of a list. With neither field it is the whole. */
export interface Paging {
  limit?: number;
  offset?: number;
}

/** The end of an ordered query. */
export const paged = (sql: Queries, { limit, offset }: Paging) => sql`limit ${limit ?? null} offset ${offset ?? 0}`;
