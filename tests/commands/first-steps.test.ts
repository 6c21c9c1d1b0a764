// @module-tag long
import { expect, test } from 'vitest';
import { example, fileWith, kvartal, newStore, open, query } from '../support/store.ts';

const WAYS_IN = /kvartal refresh --all --since 2016Q1.*kvartal extract <pdf>.*kvartal examples load/s;

test('a command on an empty store names the ways in, after its own message and apart from its output', async () => {
  const env = await newStore({}, { embedded: true });
  // A server holds the store, so that each command starts quickly.
  await query(open(env, { isServer: true }), 'select 1');
  const said = expect.stringMatching(WAYS_IN);
  expect(await kvartal(env, 'reports', '--json')).toMatchObject({ status: 0, stdout: '', stderr: said });
  const brief = await kvartal(env, 'brief', 'Catena');
  expect(brief).toMatchObject({ status: 1, stdout: '', stderr: said });
  expect(brief.stderr).toMatch(/^No report of Catena/);
  expect((await kvartal(env, 'search', 'rent')).stderr).toContain('kvartal ingest');

  await kvartal(env, 'ingest', fileWith('note.txt', 'The rent has risen.'));
  expect((await kvartal(env, 'search', 'rent')).stderr).not.toMatch(WAYS_IN);
  expect((await kvartal(env, 'figures')).stderr).toMatch(WAYS_IN);
  await kvartal(env, 'extract', example('pahitta-2025Q3'));
  expect((await kvartal(env, 'reports')).stderr).toBe('');
});
