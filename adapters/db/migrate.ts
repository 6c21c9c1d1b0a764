import fs from 'node:fs';
import type { ClientBase } from 'pg';
import { codeOf, KvartalError } from '../../domain/errors.js';
import { packagePath } from '../paths.js';
import { limitLockWaits, retryOnLocks } from './faults.js';
import { lockFor, type Sql } from './sql.js';

const UNDEFINED_TABLE = '42P01';
const silent = { debug() {}, info() {}, warn() {}, error() {} };

/** The migrations that this version has, in order. */
export const migrationNames = (): string[] =>
  fs
    .readdirSync(packagePath('sql/migrations'))
    .map((name) => name.replace(/\.sql$/, ''))
    .sort();

async function appliedNames(sql: Sql): Promise<string[]> {
  try {
    return (await sql<{ name: string }[]>`select name from raw.migrations`).map(({ name }) => name);
  } catch (error) {
    if (codeOf(error) === UNDEFINED_TABLE) return [];
    throw error;
  }
}

/** Applies pending migrations, all or none. A store from a newer version is refused. */
export async function migrate(sql: Sql, waitSeconds = 60): Promise<void> {
  const [known, applied] = [migrationNames(), await appliedNames(sql)];
  const newer = applied.find((name) => !known.includes(name));
  if (newer)
    throw new KvartalError(
      'database',
      `The database was made by a newer kvartal (migration ${newer}). Upgrade kvartal.`,
    );
  if (applied.length === known.length) return;

  const { runner } = await import('node-pg-migrate');
  await retryOnLocks(waitSeconds, () =>
    sql.begin(async (tx) => {
      await lockFor(tx, 'migrations');
      await limitLockWaits(tx);
      // The runner borrows this transaction, so its own BEGIN and COMMIT are left out.
      const query = async (text: string, values?: string[]) => ({
        rows: /^(BEGIN|COMMIT|ROLLBACK);?$/.test(text) ? [] : [...(await tx.unsafe(text, values))],
      });
      await runner({
        dbClient: { query } as unknown as ClientBase,
        dir: packagePath('sql/migrations'),
        direction: 'up',
        migrationsSchema: 'raw',
        createMigrationsSchema: true,
        migrationsTable: 'migrations',
        noLock: true,
        logger: silent,
      });
    }),
  );
}
