import { randomUUID } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, KvartalError, systemFault } from '../domain/errors.js';
import type { Sql } from './db/sql.js';

/** Files and parsed layouts, written once under a key made from their content. */
export interface Blobs {
  get(key: string): Promise<Buffer | undefined>;
  has(key: string): Promise<boolean>;
  put(key: string, bytes: Uint8Array): Promise<void>;
  remove(key: string): Promise<void>;
  keys(prefix?: string): Promise<string[]>;
}

const isBlobKey = (key: string): boolean => /^[\da-f]{64}(?:\.[a-z\d-]+)*$/.test(key);

/** Beside the embedded database, where they can be used before it has opened. */
export function fileBlobs(dataDir: string): Blobs {
  const folder = path.resolve(dataDir, 'blobs');
  const unlessMissing = (error: unknown): undefined => {
    if (codeOf(error) !== 'ENOENT') throw error;
  };
  const fileOf = (key: string) => {
    if (!isBlobKey(key)) throw new Error(`Not a blob key: ${key}`);
    return path.join(folder, key);
  };
  return {
    get: async (key) => fs.readFile(fileOf(key)).catch(unlessMissing),
    has: async (key) => Boolean(await fs.stat(fileOf(key)).catch(unlessMissing)),
    async put(key, bytes) {
      await fs.mkdir(folder, { recursive: true });
      const draft = path.join(folder, `draft-${randomUUID()}`);
      try {
        await fs.writeFile(draft, bytes);
        await fs.rename(draft, fileOf(key));
      } catch (error) {
        await fs.rm(draft, { force: true }).catch(() => undefined);
        const fault = systemFault(error);
        throw fault ? new KvartalError('disk', `A file cannot be stored in ${folder}: ${fault}.`, true) : error;
      }
    },
    remove: (key) => fs.rm(fileOf(key), { force: true }),
    keys: async (prefix = '') =>
      ((await fs.readdir(folder).catch(unlessMissing)) ?? []).filter((key) => key.startsWith(prefix) && isBlobKey(key)),
  };
}

/** In a PostgreSQL server, where every worker can reach them. */
export function databaseBlobs(db: () => Promise<Sql>): Blobs {
  return {
    get: async (key) =>
      (await (await db())<{ bytes: Buffer }[]>`select bytes from raw.blobs where key = ${key}`)[0]?.bytes,
    has: async (key) => (await (await db())`select from raw.blobs where key = ${key}`).count === 1,
    put: async (key, bytes) =>
      void (await (await db())`insert into raw.blobs values (${key}, ${bytes}) on conflict do nothing`),
    remove: async (key) => void (await (await db())`delete from raw.blobs where key = ${key}`),
    keys: async (prefix = '') =>
      (await (await db())<{ key: string }[]>`select key from raw.blobs where starts_with(key, ${prefix})`).map(
        ({ key }) => key,
      ),
  };
}
