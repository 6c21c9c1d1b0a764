import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { KvartalError, messageOf } from '../../domain/errors.js';
import { packagePath } from '../paths.js';
import { lockDatabase, type LockOptions, removeSocket, socketAddress } from './lock.js';

/** Starts the embedded database. It has no password, so it listens only on a socket in a private folder. */
export async function startEmbedded(
  dataDir: string,
  options: LockOptions,
): Promise<{ socket: string; stop: () => Promise<void> }> {
  const runFolder = path.resolve(dataDir, 'run');
  const unlock = await lockDatabase(runFolder, options);
  const socket = socketAddress(runFolder);
  const folder = path.resolve(dataDir, 'postgres');
  const worker = new Worker(packagePath('dist/adapters/db/embedded-worker.js'), {
    workerData: { folder, socket },
    execArgv: [],
  });
  const release = async () => {
    await worker.terminate();
    removeSocket(socket, runFolder);
    unlock();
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
  return { socket, stop };
}
