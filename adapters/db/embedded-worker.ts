// Runs PGlite on a thread of its own, so that queries neither block nor wait for the main one.
import fs from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { vector } from '@electric-sql/pglite-pgvector';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import type { ThreadMessage, ThreadOptions } from './embedded-thread.js';

const { folder, socket, cacheMb } = workerData as ThreadOptions;
const tell = (message: ThreadMessage) => parentPort!.postMessage(message);

/** After a fatal error PGlite would spin for ever, so the thread ends as soon as one is logged. */
function onStderr(line: string): boolean {
  const fault = /^(?:\d{4}-[^[]*\[\d+\] )?(?:PANIC|FATAL): +(.*)|^Aborted\(.*/.exec(line);
  if (!fault) return false;
  tell({ fault: fault[1] ?? fault[0] });
  process.exit(1);
}

// The marker stands while a new database is made, so that half of one, left by a kill, is thrown away.
const marker = `${folder}.unfinished`;
if (fs.existsSync(marker)) fs.rmSync(folder, { recursive: true, force: true });
if (!fs.existsSync(folder)) fs.writeFileSync(marker, '');
const db = await PGlite.create(folder, {
  extensions: { vector },
  onStderr,
  startParams: [...PGlite.defaultStartParams, '-c', `shared_buffers=${cacheMb}MB`],
});
fs.rmSync(marker, { force: true });

const server = new PGLiteSocketServer({ db, path: socket, maxConnections: 64 });
await server.start();
tell('ready');
parentPort!.once('message', () => {
  void server
    .stop()
    .then(() => db.close())
    .finally(() => tell('closed'));
});
