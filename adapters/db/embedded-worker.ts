// Runs PGlite on a thread of its own, so that queries neither block nor wait for the main one.
import fs from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { PGlite } from '@electric-sql/pglite';
import { vector } from '@electric-sql/pglite-pgvector';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

const { folder, socket, cacheMb } = workerData as { folder: string; socket: string; cacheMb: number };

// The marker stands while a new database is made, so that half of one, left by a kill, is thrown away.
const marker = `${folder}.unfinished`;
if (fs.existsSync(marker)) fs.rmSync(folder, { recursive: true, force: true });
if (!fs.existsSync(folder)) fs.writeFileSync(marker, '');
const db = await PGlite.create(folder, {
  extensions: { vector },
  startParams: [...PGlite.defaultStartParams, '-c', `shared_buffers=${cacheMb}MB`],
});
fs.rmSync(marker, { force: true });

const server = new PGLiteSocketServer({ db, path: socket, maxConnections: 64 });
await server.start();
parentPort!.postMessage('ready');
parentPort!.once('message', () => {
  void server
    .stop()
    .then(() => db.close())
    .finally(() => parentPort!.postMessage('closed'));
});
