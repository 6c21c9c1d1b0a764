import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { KvartalError, messageOf } from '../../domain/errors.js';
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

/** Starts the embedded database, or joins a server's. It has no password, so it listens only on sockets in private folders. */
export async function startEmbedded(dataDir: string, options: LockOptions): Promise<Embedded> {
  const runFolder = path.resolve(dataDir, 'run');
  const hold = await lockDatabase(runFolder, options);
  if ('sharedAt' in hold)
    return { socket: hold.sharedAt, isOwn: false, share: () => undefined, stop: () => Promise.resolve() };
  const socket = socketAddress(runFolder, path.dirname(hold.socket) !== runFolder);
  const sharing = options.isServer ? shareOn(hold.beacon, socket) : undefined;
  const folder = path.resolve(dataDir, 'postgres');
  const worker = new Worker(packagePath('dist/adapters/db/embedded-worker.js'), {
    workerData: { folder, socket },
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
