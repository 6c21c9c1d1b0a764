import fs from 'node:fs';
import path from 'node:path';
import { KvartalError, systemFault } from '../../domain/errors.js';
import { sum } from '../../domain/lists.js';
import { databaseThread } from './embedded-thread.js';
import { lockDatabase, type LockOptions, removeSocket, socketAddress } from './lock.js';
import { shareOn } from './share.js';
import type { Sql } from './sql.js';

export interface EmbeddedOptions extends LockOptions {
  cacheMb?: number;
  /** Is told why the database has stopped. */
  onFault?: (message: string) => void;
}

export interface Embedded {
  socket: string;
  /** False when it is a running server's. */
  isOwn: boolean;
  /** Resolves when the socket answers. A database that has stopped is started again. */
  running: () => Promise<void>;
  /** Opens a server's database to commands. */
  share: (sql: Sql) => void;
  /** Sends the commands away, so that none holds up the server's end. */
  unshare: () => void;
  stop: () => Promise<void>;
}

const [SMALL_CACHE_MB, FULL_CACHE_MB] = [16, 128];
const SMALL_STORE_BYTES = 48 * 2 ** 20;

export const databaseFolder = (dataDir: string): string => path.resolve(dataDir, 'postgres');

/** Clearing a full cache takes a quarter of the start, which a command on a small store would never earn back. */
function cacheFor(folder: string, { isServer }: LockOptions): number {
  const tables = path.join(folder, 'base', '5');
  const sizeOf = (name: string) => fs.statSync(path.join(tables, name)).size;
  const bytes = fs.existsSync(tables) ? sum(fs.readdirSync(tables).map(sizeOf)) : 0;
  return isServer || bytes > SMALL_STORE_BYTES ? FULL_CACHE_MB : SMALL_CACHE_MB;
}

/** Starts the embedded database, or joins a server's. It has no password, so it listens only on sockets in private folders. */
export async function startEmbedded(dataDir: string, options: EmbeddedOptions): Promise<Embedded> {
  const runFolder = path.resolve(dataDir, 'run');
  const hold = await lockDatabase(runFolder, options).catch((error: unknown) => {
    const fault = systemFault(error);
    if (!fault) throw error;
    throw new KvartalError(
      'database',
      `The data folder ${path.resolve(dataDir)} cannot be written to: ${fault}. Even a query needs that. KVARTAL_DATA_DIR names another.`,
    );
  });
  const nothing = () => Promise.resolve();
  if ('sharedAt' in hold)
    return {
      socket: hold.sharedAt,
      isOwn: false,
      running: nothing,
      share: () => undefined,
      unshare: () => undefined,
      stop: nothing,
    };
  const socket = socketAddress(runFolder, path.dirname(hold.socket) !== runFolder);
  const folder = databaseFolder(dataDir);
  const thread = databaseThread(
    { folder, socket, cacheMb: options.cacheMb ?? cacheFor(folder, options) },
    options.onFault ?? options.onWait,
  );
  const sharing = options.isServer ? shareOn(hold.beacon, socket, thread) : undefined;
  const stop = async () => {
    sharing?.stop();
    await thread.stop();
    removeSocket(socket, runFolder);
    hold.release();
  };
  await thread.running().catch(async (error: unknown) => {
    await stop();
    throw error;
  });
  return {
    socket,
    isOwn: true,
    running: thread.running,
    share: (sql) => sharing?.start(sql),
    unshare: () => sharing?.stop(),
    stop,
  };
}
