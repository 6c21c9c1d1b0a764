// The embedded database cannot cancel a query or outlive a failed write to its log. Its thread is then ended, and the next
// caller starts a new one, which recovers from the log as after a kill.
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { KvartalError, messageOf, systemFault } from '../../domain/errors.js';
import { packagePath } from '../paths.js';

export interface ThreadOptions {
  folder: string;
  socket: string;
  cacheMb: number;
}

/** What the thread tells. `fault` is why it is about to end. */
export type ThreadMessage = 'ready' | 'closed' | { fault: string };

export interface DatabaseThread {
  /** Resolves when the database listens, and starts it if it does not. */
  running: () => Promise<void>;
  /** Why it last ended by itself, unless it has started since. */
  fault: () => KvartalError | undefined;
  /** Ends it, whatever it is doing. */
  abort: () => Promise<void>;
  stop: () => Promise<void>;
}

const RESTART_PAUSE_MS = 2000;
const CLOSE_MS = 10_000;
const NO_ROOM = /no space left|file too large|quota exceeded|disk is full|disk quota|no larger file/i;

function explain(folder: string, what: string, cause: string): KvartalError {
  const why = NO_ROOM.test(cause)
    ? `its disk is full, or takes no larger file (${cause}). Free some space; what was stored is safe.`
    : cause;
  return new KvartalError('database', `The embedded database in ${folder} ${what}: ${why}`, true);
}

export function databaseThread(options: ThreadOptions, warn: (message: string) => void): DatabaseThread {
  let current: { worker: Worker; ready: Promise<void> } | undefined;
  let ended: Promise<unknown> = Promise.resolve();
  let failure: { error: KvartalError; at: number } | undefined;
  let isStopped = false;

  async function abort(): Promise<void> {
    if (current) ended = current.worker.terminate();
    current = undefined;
    await ended;
  }

  function start(): NonNullable<typeof current> {
    if (process.platform !== 'win32') fs.rmSync(options.socket, { force: true });
    const worker = new Worker(packagePath('dist/adapters/db/embedded-worker.js'), {
      workerData: options,
      execArgv: [],
    });
    const ready = new Promise<void>((resolve, reject) => {
      let isOpen = false;
      const fail = (cause: string) => {
        const error = explain(options.folder, isOpen ? 'has stopped' : 'cannot be opened', cause);
        reject(error);
        if (current?.worker !== worker) return;
        failure = { error, at: isOpen ? 0 : Date.now() };
        if (isOpen) warn(error.message);
        void abort();
      };
      worker.on('message', (message: ThreadMessage) => {
        if (typeof message === 'object') return fail(message.fault);
        [isOpen, failure] = [true, undefined];
        resolve();
      });
      worker.on('error', (error) => fail(systemFault(error) ?? messageOf(error)));
      worker.on('exit', () => fail('its thread ended'));
    });
    return { worker, ready };
  }

  return {
    async running() {
      await ended;
      if (isStopped) throw new KvartalError('database', 'The embedded database has been closed.');
      if (!current && failure && Date.now() - failure.at < RESTART_PAUSE_MS) throw failure.error;
      await (current ??= start()).ready;
    },
    fault: () => failure?.error,
    abort,
    async stop() {
      isStopped = true;
      const worker = current?.worker;
      current = undefined;
      if (!worker) return void (await ended);
      worker.postMessage('stop');
      const closed = Promise.race([once(worker, 'message'), once(worker, 'exit')]).catch(() => undefined);
      await Promise.race([closed, sleep(CLOSE_MS, undefined, { ref: false })]);
      await worker.terminate();
    },
  };
}
