// A full disk is played by a limit on the size of files.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeWhole } from '../../../adapters/files.js';
import { messageOf } from '../../../domain/errors.js';
import { hasProgram } from '../../support/machine.ts';
import { fileWith, kvartal, newStore, open, scratch, start } from '../../support/store.ts';

test('a write that fails leaves the old file as it was, and no draft', async () => {
  const file = fileWith('figures.csv', 'old');
  async function* untilFull() {
    yield Buffer.from('half of the new');
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  await expect(writeWhole(file, untilFull())).rejects.toThrow('the disk is full. It is as it was.');
  expect([fs.readFileSync(file, 'utf8'), fs.readdirSync(path.dirname(file))]).toEqual(['old', ['figures.csv']]);
  await expect(writeWhole(path.dirname(file), 'new')).rejects.toThrow('it is a folder');
});

test('a file that is replaced keeps its links and who may read it', async () => {
  const [file, link] = [fileWith('figures.csv', 'old'), path.join(scratch(), 'link.csv')];
  fs.chmodSync(file, 0o660);
  fs.symlinkSync(file, link);
  await writeWhole(link, 'new');
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual(['new', 0o660]);
});

test('a folder that cannot be written to, and a lack of memory, are named', async () => {
  const KVARTAL_DATA_DIR = fileWith('data', '');
  await expect(open({ KVARTAL_DATA_DIR }).db()).rejects.toThrow(
    `The data folder ${KVARTAL_DATA_DIR} cannot be written to`,
  );
  const readOnly = Object.assign(new Error('EROFS'), { code: 'EROFS', path: '/data' });
  expect(messageOf(readOnly)).toBe('/data cannot be used: the disk is read-only.');
  for (const text of ['Array buffer allocation failed', 'WebAssembly.Memory(): could not allocate memory'])
    expect(messageOf(new RangeError(text))).toContain('out of memory');
});

test.skipIf(!hasProgram('prlimit'))(
  'a database that cannot write its log says so, and a server recovers when there is room',
  { tags: 'long' },
  async () => {
    const env = await newStore({ KVARTAL_LOG_LEVEL: 'warn' }, { embedded: true });
    const server = start(env, ['serve']);
    await expect.poll(() => server.output.stdout, { timeout: 120_000 }).toContain('http');
    const ready = async () => (await fetch(`${/http\S+/.exec(server.output.stdout)[0]}/ready`)).status;
    const allow = (bytes) => execFileSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]);
    await kvartal(env, 'sql', 'create table kept as select 1 as a');

    allow(100_000);
    const full = { status: 1, stderr: expect.stringMatching(/disk is full|File too large/) };
    expect(await kvartal(env, 'sql', 'insert into kept values (2)')).toMatchObject(full);
    expect(await kvartal(env, 'sql', 'select 1')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('disk is full'),
    });
    expect([await ready(), server.output.stderr]).toEqual([503, expect.stringContaining('disk is full')]);

    allow('unlimited');
    await expect.poll(ready, { timeout: 120_000, interval: 500 }).toBe(200);
    expect((await kvartal(env, 'sql', 'select * from kept', '--json')).lines).toEqual([{ a: 1 }]);
    server.child.kill('SIGTERM');
    expect((await server.done).status).toBe(0);

    const alone = start(env, ['sql', 'insert into kept values (3)'], scratch(), ['prlimit', '--fsize=100000']);
    expect(await alone.done).toMatchObject({ status: 1, stderr: expect.stringContaining('disk is full') });
  },
);
