import { once } from 'node:events';
import net from 'node:net';
import postgres, { type Sql, type TransactionSql } from 'postgres';
import { batches } from '../../domain/lists.js';
import { driverUrl } from './url.js';

export type { Sql };

/** A connection pool or a transaction. */
export type Queries = Sql | TransactionSql;

const [INT8, NUMERIC, DATE] = [20, 1700, 1082];

const shared = {
  onnotice: () => undefined,
  types: {
    number: { to: NUMERIC, from: [NUMERIC, INT8], serialize: String, parse: Number },
    // A date stays text: as a Date it would move with the time zone.
    day: { to: DATE, from: [DATE], serialize: String, parse: String },
  },
};

/** A pool for a PostgreSQL server. Nothing is prepared or pipelined, so that transaction poolers work too. */
export const connect = (url: string): Sql =>
  postgres(driverUrl(url), {
    ...shared,
    prepare: false,
    max_pipeline: 1,
    connect_timeout: 10,
    idle_timeout: 60,
  });

/** The one connection that the embedded database is sound with. */
export const connectEmbedded = (socket: string, running = () => Promise.resolve()): Sql =>
  postgres({
    ...shared,
    path: socket,
    async socket() {
      await running();
      const connection = net.connect(socket);
      await once(connection, 'connect');
      return connection as postgres.SocketLike;
    },
    user: 'postgres',
    database: 'postgres',
    ssl: false,
    max: 1,
    max_pipeline: 1,
    max_lifetime: null,
  });

/** A value as a jsonb parameter. PostgreSQL cannot store NUL or half a surrogate pair, so they are dropped. */
export function json(sql: Queries, value: unknown) {
  const whole = JSON.stringify(value);
  const text = whole.includes('\\u')
    ? whole.replace(/\\(?:u0000|ud[89a-f][\da-f]{2}|(.))/g, (escape, kept?: string) => (kept ? escape : ''))
    : whole;
  return sql`${text}::text::jsonb`;
}

/** Inserts rows by their keys, a batch to a statement. `conflict` is a trusted `on conflict` clause. */
export async function insertRows(sql: Queries, table: string, rows: object[], conflict = ''): Promise<void> {
  for (const batch of batches(rows, 2000)) {
    const columns = sql.unsafe(Object.keys(batch[0]!).map(quoteName).join(', '));
    await sql`
      insert into ${sql(table)} (${columns})
      select ${columns} from jsonb_populate_recordset(null::${sql(table)}, ${json(sql, batch)})
      ${sql.unsafe(conflict)}`;
  }
}

/** Inserts rows, or updates the other columns of those whose key is there already. */
export async function upsertRows(sql: Queries, table: string, key: string[], rows: object[]): Promise<void> {
  const updates = Object.keys(rows[0] ?? {}).map((column) => `${quoteName(column)} = excluded.${quoteName(column)}`);
  await insertRows(
    sql,
    table,
    rows,
    `on conflict (${key.map(quoteName).join(', ')}) do update set ${updates.join(', ')}`,
  );
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** Makes other transactions that ask for the same name wait until this one ends. */
export async function lockFor(sql: Queries, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/** A remembered fact about the store, such as which seeds it holds. */
export async function readState(sql: Queries, key: string): Promise<string | undefined> {
  const [row] = await sql<{ value: string }[]>`select value from raw.state where key = ${key}`;
  return row?.value;
}

export const writeState = (sql: Queries, key: string, value: string): Promise<void> =>
  upsertRows(sql, 'raw.state', ['key'], [{ key, value }]);
