// A page goes on from the last one's last row, so that a build between two pages makes it skip nothing.
import { z } from 'zod';
import { json, type Queries } from '../../adapters/db/sql.js';
import { UsageError } from '../../domain/errors.js';
import type { Row } from '../../domain/mart/sheet.js';
import type { SqlModel } from '../transform/project.js';

export interface Cursor {
  /** Of the listing's first page. */
  changed_until: string;
  /** The columns that the rows are ordered by. */
  last: Row;
}

const parts = z.tuple([z.iso.datetime()], z.string());

export const writeCursor = ({ changed_until, last }: Cursor, order: string[]): string =>
  Buffer.from([changed_until, ...order.map((name) => last[name])].join('\t')).toString('base64url');

export function readCursor(after: string, order: string[]): Cursor {
  const parsed = parts.safeParse(Buffer.from(after, 'base64url').toString().split('\t'));
  if (!parsed.success || parsed.data.length !== order.length + 1)
    throw new UsageError('after: follow the link to the next page as it is given.');
  const [changed_until, ...values] = parsed.data;
  return { changed_until, last: Object.fromEntries(order.map((column, at) => [column, values[at]])) };
}

/** True for the rows that come after a cursor. */
export const isAfter = (sql: Queries, { name }: SqlModel, { last }: Cursor, order: string[]) =>
  sql`(${sql(order)}) > (select ${sql(order)} from jsonb_populate_record(null::marts.${sql(name)}, ${json(sql, last)}))`;
