import { KvartalError, messageOf } from '../../domain/errors.js';
import type { Settings } from '../settings.js';
import { type EmbeddedOptions, startEmbedded } from './embedded.js';
import { vectorAdvice } from './faults.js';
import { connect, connectEmbedded, type Sql } from './sql.js';

const CHECKPOINT_MS = 120_000;

export interface Database {
  sql: Sql;
  /** No other process was using it when it was opened. */
  isAlone: boolean;
  close: () => Promise<void>;
}

/** Connects to DATABASE_URL or starts the embedded database, and runs `prepare` on it. */
export async function openDatabase(
  settings: Settings,
  lock: Omit<EmbeddedOptions, 'waitSeconds'>,
  prepare: (sql: Sql) => Promise<void>,
): Promise<Database> {
  const url = settings.DATABASE_URL;
  const embedded = url
    ? undefined
    : await startEmbedded(settings.KVARTAL_DATA_DIR, {
        ...lock,
        waitSeconds: settings.KVARTAL_LOCK_WAIT_SECONDS,
        cacheMb: settings.KVARTAL_DATABASE_CACHE_MB,
      });
  const sql = embedded ? connectEmbedded(embedded.socket, embedded.running) : connect(url!);
  // The embedded database has no checkpointer, so its log would grow for as long as it is open.
  const checkpoints = embedded && setInterval(() => void sql`checkpoint`.catch(() => undefined), CHECKPOINT_MS).unref();
  const close = async () => {
    clearInterval(checkpoints);
    embedded?.unshare();
    await sql.end({ timeout: 5 });
    await embedded?.stop();
  };
  try {
    await prepare(sql);
    embedded?.share(sql);
    return { sql, isAlone: embedded?.isOwn ?? false, close };
  } catch (error) {
    await close();
    if (error instanceof KvartalError) throw error;
    throw new KvartalError(
      'database',
      `The database${url ? ' at DATABASE_URL' : ''} cannot be used: ${messageOf(error)}.${vectorAdvice(error)}`,
      true,
    );
  }
}
