import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { databaseFolder } from '../adapters/db/embedded.js';
import { migrationNames } from '../adapters/db/migrate.js';
import { seedSectors } from '../adapters/db/seed.js';
import { lockFor, type Queries, quoteName } from '../adapters/db/sql.js';
import { writeWhole } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { KvartalError, messageOf } from '../domain/errors.js';
import { type Collection, ensureTables, libraryOf, shapeOf } from './library/collections.js';
import { buildMarts } from './transform/build-marts.js';

/** A backup is gzipped JSON Lines: a header, then these, then an end line. Marts are rebuilt, not stored. */
type Entry =
  | { format: number; migrations: string[] }
  | { table: string; rows: string }
  | { collection: Collection; dimension: number; columns: string[] }
  | { blob: string; base64: string }
  | { end: true };

const FORMAT = 1;
const ROWS_PER_LINE = 500;
const NOT_COPIED = ['raw.migrations', 'raw.state', 'raw.blobs', 'raw.metrics', 'raw.stale_companies'];

/** The store's own tables, each after those it refers to. */
async function rawTables(sql: Queries): Promise<string[]> {
  const tables = await sql<{ name: string; refers_to: string[] }[]>`
    select 'raw.' || relname as name,
      array(select 'raw.' || other.relname from pg_constraint join pg_class as other on other.oid = confrelid where conrelid = own.oid) as refers_to
    from pg_class as own where relnamespace = 'raw'::regnamespace and relkind = 'r' order by relname`;
  const withParents = (name: string): string[] => [
    ...tables.find((table) => table.name === name)!.refers_to.flatMap(withParents),
    name,
  ];
  return [...new Set(tables.flatMap(({ name }) => withParents(name)))].filter((name) => !NOT_COPIED.includes(name));
}

async function* entriesOf(services: Services, tx: Queries): AsyncGenerator<Entry> {
  // Rows stay JSON text all the way, so that no number or timestamp loses a digit.
  async function* rowsOf(table: string): AsyncGenerator<Entry> {
    for await (const rows of tx<{ json: string }[]>`select to_jsonb(own)::text as json from ${tx(table)} as own`.cursor(
      ROWS_PER_LINE,
    )) {
      yield { table, rows: `[${rows.map(({ json }) => json).join(',')}]` };
    }
  }
  yield { format: FORMAT, migrations: migrationNames() };
  for (const table of await rawTables(tx)) yield* rowsOf(table);
  for (const collection of await tx<Collection[]>`select * from raw.collections where database_url is null`) {
    const library = libraryOf(services, collection, await services.db());
    const shape = await shapeOf(tx, library);
    if (!shape) continue;
    yield { collection, ...shape };
    for (const table of [library.documents, library.chunks, library.terms]) yield* rowsOf(table);
  }
  for (const blob of await services.blobs.keys()) {
    const bytes = blob.includes('.draft-') ? undefined : await services.blobs.get(blob);
    if (bytes) yield { blob, base64: bytes.toString('base64') };
  }
  yield { end: true };
}

/** A backup taken in the wrong folder, or with the wrong settings, must not pass for the real one. */
async function assertWorthKeeping(services: Services, file: string): Promise<void> {
  const { DATABASE_URL, KVARTAL_DATA_DIR } = services.settings;
  const where = DATABASE_URL ? 'at DATABASE_URL' : `in ${path.resolve(KVARTAL_DATA_DIR)}`;
  if (!DATABASE_URL && !fs.existsSync(databaseFolder(KVARTAL_DATA_DIR)))
    throw new KvartalError(
      'no_store',
      `There is no store ${where}, so nothing was written. Run this where the store is, or set KVARTAL_DATA_DIR.`,
    );
  if (!fs.statSync(file, { throwIfNoEntry: false })?.size || (await services.blobs.keys()).length) return;
  const sql = await services.db();
  const { count } =
    await sql`(select from raw.share_prices) union all (select from raw.companies where not listed) limit 1`;
  if (!count) throw new KvartalError('no_store', `The store ${where} is empty, so ${file} was not replaced.`);
}

/** Writes one consistent snapshot of the store. An existing file is replaced only once the new one is whole. */
export async function writeBackup(services: Services, file: string): Promise<void> {
  await assertWorthKeeping(services, file);
  const sql = await services.db();
  await sql.begin('isolation level repeatable read read only', async (tx) => {
    async function* lines() {
      for await (const entry of entriesOf(services, tx)) yield `${JSON.stringify(entry)}\n`;
    }
    await pipeline(lines, createGzip({ level: 3 }), (zipped) =>
      writeWhole(file, zipped as AsyncIterable<Buffer>, 0o600),
    );
  });
}

async function* readEntries(file: string): AsyncGenerator<Entry> {
  const input = createGunzip();
  const failure = pipeline(fs.createReadStream(file), input).catch((error: unknown) => error);
  let last: Entry | undefined;
  try {
    for await (const line of readline.createInterface({ input, crlfDelay: Infinity })) {
      const entry = JSON.parse(line) as Entry;
      if (!last && !('format' in entry)) break;
      yield (last = entry);
    }
    if (!last || !('end' in last))
      throw new Error(last ? messageOf((await failure) ?? 'its end is missing') : 'it has no header');
  } catch (error) {
    throw new KvartalError(
      'bad_backup',
      `${file} is not a whole kvartal backup: ${messageOf(error)}. Nothing was restored.`,
    );
  }
}

async function restoreRows(tx: Queries, table: string, rows: string): Promise<void> {
  // Only the columns that the backup has are named, so that those added since get their defaults.
  const columns = tx.unsafe(
    Object.keys((JSON.parse(rows) as object[])[0]!)
      .map(quoteName)
      .join(', '),
  );
  if (table === 'raw.companies')
    await tx`delete from raw.companies where id in (select value ->> 'id' from jsonb_array_elements(${rows}::text::jsonb))`;
  await tx`insert into ${tx(table)} (${columns}) select ${columns} from jsonb_populate_recordset(null::${tx(table)}, ${rows}::text::jsonb)`;
}

/** Loads a backup into an empty store, all or nothing, and rebuilds the marts. */
export async function restoreBackup(services: Services, file: string): Promise<void> {
  const sql = await services.db();
  const added: string[] = [];
  const loading = sql.begin(async (tx) => {
    await lockFor(tx, 'restore');
    const allowed = new Set(await rawTables(tx));
    for (const table of allowed) {
      if (table === 'raw.companies' || !(await tx`select from ${tx(table)} limit 1`).count) continue;
      throw new KvartalError(
        'not_empty',
        'The store is not empty. Restore into a new KVARTAL_DATA_DIR or an empty database.',
      );
    }
    // An older backup has these two in place of raw.decisions, of which they are now views.
    allowed.add('raw.corrections').add('raw.member_corrections');
    for await (const entry of readEntries(file)) {
      if (
        'format' in entry &&
        (entry.format > FORMAT || entry.migrations.some((name) => !migrationNames().includes(name)))
      ) {
        throw new KvartalError('bad_backup', 'The backup was made by a newer kvartal. Upgrade kvartal.');
      } else if ('collection' in entry) {
        const library = libraryOf(services, entry.collection, sql);
        await ensureTables(tx, library, Number(entry.dimension), entry.columns);
        for (const table of [library.documents, library.chunks, library.terms]) allowed.add(table);
      } else if ('table' in entry) {
        if (!allowed.has(entry.table))
          throw new KvartalError('bad_backup', `The backup holds an unknown table, ${entry.table}.`);
        await restoreRows(tx, entry.table, entry.rows);
      } else if ('blob' in entry && !(await services.blobs.has(entry.blob))) {
        await services.blobs.put(entry.blob, Buffer.from(entry.base64, 'base64'));
        added.push(entry.blob);
      }
    }
    // An older backup's companies have no sectors.
    await seedSectors(tx);
    // Forgetting the models makes the next build a full one, even if this process dies first.
    await tx`delete from raw.state where key = 'models'`;
  });
  await loading.catch(async (error: unknown) => {
    // Files lie outside the transaction.
    for (const key of added) await services.blobs.remove(key).catch(() => undefined);
    throw error;
  });
  await buildMarts(services);
}
