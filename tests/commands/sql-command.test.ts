// @module-tag long
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { kvartal, newStore, open, query, start } from '../support/store.ts';

const PATIENTLY = { timeout: 120_000, interval: 200 };
const ENDLESS = 'with recursive n as (select 1 as a union all select a from n) select a from n where a = 2';

/** A new file's path as the embedded database sees it, and as it is on the disk. */
function fileOfDatabase(env, name = crypto.randomUUID()) {
  return [`/pglite/data/${name}`, path.join(env.KVARTAL_DATA_DIR, 'postgres', name)];
}

/** A command whose query never ends. It resolves once the query is under way. */
async function runaway(env) {
  const [inside, sign] = fileOfDatabase(env);
  const command = start(env, ['sql', `copy (select 1) to '${inside}'; ${ENDLESS}`]);
  await expect.poll(() => fs.existsSync(sign), PATIENTLY).toBe(true);
  return command;
}

test("what a command sets stays out of the server's session, and a read-only one writes no file", async () => {
  const env = await newStore({}, { embedded: true });
  const server = open(env, { isServer: true });
  const session = () =>
    query(server, `select current_user, to_regclass('mine'), (select json_object_agg(name, setting) from pg_settings)`);
  const before = await session();
  const command = kvartal(
    env,
    'sql',
    `create temp table mine (); set timezone = 'Asia/Tokyo'; set default_transaction_read_only = on; set role pg_monitor`,
  );
  let isDone = false;
  void command.then(() => (isDone = true));
  while (!isDone) expect(await session()).toEqual(before);
  expect([(await command).status, await session()]).toEqual([0, before]);

  const [file, onDisk] = fileOfDatabase(env);
  for (const text of [`/* select */ COPY (select 1) TO '${file}'`, `do $$ begin copy (select 1) to '${file}'; end $$`])
    expect((await kvartal(env, 'sql', '--read-only', text)).stderr).toContain('only a query');
  expect((await kvartal(env, 'sql', '--read-only', `select 1; copy (select 1) to '${file}'`)).status).toBe(1);
  expect(fs.existsSync(onDisk)).toBe(false);
  expect((await kvartal(env, 'sql', '--read-only', '--json', `/* copy */ (select 'copy' as a)`)).lines).toEqual([
    { a: 'copy' },
  ]);
  expect((await kvartal(env, 'sql', 'copy raw.state from stdin')).stderr).toContain('terminal');
});

test('a server goes on after Ctrl-C on an endless query, and stops during one', async () => {
  const env = await newStore({}, { embedded: true });
  const server = start(env, ['serve']);
  await expect.poll(() => server.output.stdout, PATIENTLY).toContain('http');
  await kvartal(env, 'sql', 'create table kept as select 1 as a');
  (await runaway(env)).child.kill('SIGINT');
  expect((await kvartal(env, 'sql', 'select * from kept', '--json')).lines).toEqual([{ a: 1 }]);
  expect((await fetch(`${/http\S+/.exec(server.output.stdout)[0]}/ready`)).status).toBe(200);

  const second = await runaway(env);
  server.child.kill('SIGTERM');
  expect([(await server.done).status, (await second.done).status]).toEqual([0, 1]);
});

test.skipIf(!process.env.TEST_DATABASE_URL)('Ctrl-C cancels the query on a PostgreSQL server', async () => {
  const env = await newStore();
  const services = open(env);
  const running = async () =>
    (await query(services, `select from pg_stat_activity where state = 'active' and query like 'with recursive n%'`))
      .length;
  const command = start(env, ['sql', ENDLESS]);
  await expect.poll(running, PATIENTLY).toBe(1);
  command.child.kill('SIGINT');
  expect([(await command.done).stderr, await running()]).toEqual([expect.stringContaining('canceling'), 0]);
});
