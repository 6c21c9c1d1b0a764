import { type Logger, pino } from 'pino';
import type { Catalogue } from '../domain/catalogue.js';
import { loadWordListsWith } from '../domain/language/word-lists.js';
import { memoize, once } from '../domain/lists.js';
import { type Blobs, databaseBlobs, fileBlobs } from './blobs.js';
import { openDatabase } from './db/database.js';
import { migrate } from './db/migrate.js';
import { seed } from './db/seed.js';
import type { Sql } from './db/sql.js';
import type { Http } from './http.js';
import type { Ocr } from './ocr.js';
import type { Llm } from './openai.js';
import { loadCatalogue } from './seeds.js';
import type { Settings } from './settings.js';
import { createTracer } from './create-tracer.js';
import type { Tracer } from './tracing.js';
import { createWorkers, type Workers } from './workers/pool.js';

/** The adapters that steps are given. Each function opens its own on first use, so a command pays only for what it needs. */
export interface Services {
  settings: Settings;
  log: Logger;
  /** Says something that must not pass unseen, once: in the server's log, or on a command's standard error. */
  warn: (message: string) => void;
  catalogue: Catalogue;
  blobs: Blobs;
  workers: () => Workers;
  db: () => Promise<Sql>;
  hasOpenedDb: () => boolean;
  /** True when no other process was using the database as this one opened it. */
  isAlone: () => Promise<boolean>;
  /** The database of a collection that lies in another PostgreSQL. */
  otherDb: (url: string) => Promise<Sql>;
  http: () => Promise<Http>;
  ocr: () => Promise<Ocr>;
  llm: () => Promise<Llm>;
  tracer: () => Promise<Tracer>;
  close: () => Promise<void>;
}

export function createServices(settings: Settings, { isServer = false } = {}): Services {
  const log = pino(
    { level: settings.KVARTAL_LOG_LEVEL ?? (isServer ? 'info' : 'silent'), base: undefined },
    process.stderr,
  );
  const catalogue = once(() => {
    const loaded = loadCatalogue(undefined, settings.KVARTAL_PROJECT_DIR);
    for (const warning of loaded.warnings) warn(warning);
    return loaded;
  });
  loadWordListsWith(catalogue);
  const opened: (() => Promise<unknown>)[] = [];

  /** Opens an adapter once and closes it with the rest. One that failed to open is tried again by the next caller. */
  function lazy<T extends { close: () => Promise<unknown> }>(open: () => Promise<T>): () => Promise<T> {
    let current: Promise<T> | undefined;
    opened.push(async () => (await current?.catch(() => undefined))?.close());
    return () =>
      (current ??= open().catch((error: unknown) => {
        current = undefined;
        throw error;
      }));
  }

  const onWait = (message: string) => void process.stderr.write(`${message}\n`);
  const say = (message: string) => (isServer ? log.warn(message) : onWait(message));
  const warn = memoize(say);
  const database = lazy(() =>
    openDatabase(settings, { isServer, onWait, onFault: say }, async (sql) => {
      await migrate(sql, settings.KVARTAL_LOCK_WAIT_SECONDS);
      await seed(sql, catalogue());
    }),
  );
  let hasOpenedDb = false;
  async function db(): Promise<Sql> {
    const { sql } = await database();
    hasOpenedDb = true;
    return sql;
  }
  const others = new Map<string, typeof database>();

  return {
    settings,
    log,
    warn,
    get catalogue() {
      return catalogue();
    },
    blobs: settings.DATABASE_URL ? databaseBlobs(db) : fileBlobs(settings.KVARTAL_DATA_DIR),
    workers: once(() => {
      const workers = createWorkers(settings, catalogue().wordLists);
      opened.push(() => workers.close());
      return workers;
    }),
    db,
    hasOpenedDb: () => hasOpenedDb,
    isAlone: async () => (await database()).isAlone,
    async otherDb(url) {
      const prepare = async (sql: Sql) => void (await sql`create extension if not exists vector`);
      if (!others.has(url))
        others.set(
          url,
          lazy(() => openDatabase({ ...settings, DATABASE_URL: url }, { isServer, onWait }, prepare)),
        );
      return (await others.get(url)!()).sql;
    },
    http: lazy(async () => (await import('./http.js')).createHttp(settings)),
    ocr: lazy(async () => (await import('./ocr.js')).createOcr()),
    llm: once(async () => (await import('./openai.js')).createLlm(settings)),
    tracer: lazy(() => createTracer(settings, warn)),
    close: async () => void (await Promise.all(opened.splice(0).map((close) => close()))),
  };
}
