import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { kvartal, later, newStore, open, query } from '../../support/store.ts';

const CACHE = `select current_setting('shared_buffers') as cache`;

test('where the data folder takes no socket, the database starts in the temporary one, and is shared from there', async () => {
  const env = await newStore({}, { embedded: true });
  // No file system that refuses sockets can be mounted in a test, so the refusal is put where the system gives it.
  const { listen } = net.Server.prototype;
  const refusing = vi.spyOn(net.Server.prototype, 'listen').mockImplementation(function (address) {
    if (!address.startsWith(env.KVARTAL_DATA_DIR)) return listen.call(this, address);
    process.nextTick(() => this.emit('error', Object.assign(new Error('not supported'), { code: 'ENOTSUP' })));
    return this;
  });
  later(() => refusing.mockRestore());
  expect(await query(open(env, { isServer: true }), CACHE)).toEqual([{ cache: '128MB' }]);
  expect((await kvartal(env, 'sql', CACHE, '--json')).lines).toEqual([{ cache: '128MB' }]);
  expect(refusing).toHaveBeenCalledTimes(2);
  expect(fs.readdirSync(path.join(env.KVARTAL_DATA_DIR, 'run')).filter((name) => name.endsWith('.sock'))).toEqual([]);
});

test('a command opens a small store with a small cache, unless it is told otherwise', async () => {
  const cacheWith = async (settings) => query(open(await newStore(settings, { embedded: true })), CACHE);
  expect([await cacheWith({}), await cacheWith({ KVARTAL_DATABASE_CACHE_MB: '64' })]).toEqual([
    [{ cache: '16MB' }],
    [{ cache: '64MB' }],
  ]);
});
