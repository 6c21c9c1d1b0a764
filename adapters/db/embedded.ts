import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { KvartalError, messageOf } from '../../domain/errors.js';
import { sum } from '../../domain/lists.js';
import { packagePath } from '../paths.js';
import { lockDatabase, type LockOptions, removeSocket, socketAddress } from './lock.js';
import { shareOn } from './share.js';
import type { Sql } from './sql.js';

export interface Embedded {
  socket: string;
  /** False when it is a running server's. */
  isOwn: boolean;
  /** Opens a server's database to commands. */
  share: (sql: Sql) => void;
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
export async function startEmbedded(dataDir: string, options: LockOptions & { cacheMb?: number }): Promise<Embedded> {
  const runFolder = path.resolve(dataDir, 'run');
  const hold = await lockDatabase(runFolder, options);
  if ('sharedAt' in hold)
    return { socket: hold.sharedAt, isOwn: false, share: () => undefined, stop: () => Promise.resolve() };
  const socket = socketAddress(runFolder, path.dirname(hold.socket) !== runFolder);
  const sharing = options.isServer ? shareOn(hold.beacon, socket) : undefined;
  const folder = databaseFolder(dataDir);
  const worker = new Worker(packagePath('dist/adapters/db/embedded-worker.js'), {
    workerData: { folder, socket, cacheMb: options.cacheMb ?? cacheFor(folder, options) },
    execArgv: [],
  });
  const release = async () => {
    sharing?.stop();
    await worker.terminate();
    removeSocket(socket, runFolder);
    hold.release();
  };
  try {
    await once(worker, 'message');
  } catch (error) {
    await release();
    throw new KvartalError('database', `The embedded database in ${folder} cannot be opened: ${messageOf(error)}`);
  }
  const stop = async () => {
    worker.postMessage('stop');
    await once(worker, 'message').finally(release);
  };
  return { socket, isOwn: true, share: (sql) => sharing?.start(sql), stop };
}
