// @module-tag long
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { expect, test, vi } from 'vitest';
import { randomFrom } from '../../../scripts/fictional/random.mjs';
import { example, extract, fileWith, kvartal, newStore, open, query, scratch, start } from '../../support/store.ts';

const KILLS = Number(process.env.TEST_KILLS ?? 8);
const REPORTS = ['pahitta-2025Q1', 'pahitta-2025Q2', 'sagostad-2025Q2', 'makebelieve-2025Q3'].map(example);
const embedded = (more) => newStore(more, { embedded: true });

/** What a store holds, read the way the next command would find it. */
async function inspect(env, text) {
  const { status, stderr, lines } = await kvartal(env, 'sql', text, '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return lines;
}

const WORK = {
  extract: { store: embedded, args: ['extract', ...REPORTS, '--json'] },
  ingest: {
    store: embedded,
    args: ['ingest', ...REPORTS, '--json'],
    state:
      'select id, md5(text || terms::text) from library.chunks union all select null, term || chunks from library.chunks_terms order by 1, 2',
  },
  'creation and migration': {
    store: async () => ({ ...(await embedded()), KVARTAL_DATA_DIR: scratch() }),
    args: ['extract', REPORTS[0], '--json'],
  },
  'mart rebuild': { store: embedded, before: ['extract', ...REPORTS], args: ['models', 'run'] },
};

test.for(Object.keys(WORK))(
  'SIGKILL during %s: the store opens, nothing acknowledged is lost, and a re-run gives the same result',
  { timeout: 3_600_000 },
  async (name) => {
    const {
      store,
      before,
      args,
      state = 'select * from marts.metric_facts order by company_id, period_end, metric, basis',
    } = WORK[name];
    const prepared = await store();
    if (before) await kvartal(prepared, ...before);
    const copy = () => {
      const KVARTAL_DATA_DIR = scratch();
      fs.cpSync(prepared.KVARTAL_DATA_DIR, KVARTAL_DATA_DIR, { recursive: true });
      return { ...prepared, KVARTAL_DATA_DIR };
    };
    const [calm, began] = [copy(), Date.now()];
    await kvartal(calm, ...args);
    const [duration, expected] = [Date.now() - began, await inspect(calm, state)];
    expect(expected.length).toBeGreaterThan(50);

    const random = randomFrom(name.length);
    for (let kills = 0; kills < Math.ceil(KILLS / 4);) {
      const env = copy();
      const { child, done } = start(env, args);
      await sleep(duration * random.between(0.25, 0.98));
      child.kill('SIGKILL');
      const { signal, lines: acknowledged } = await done;
      if (signal) kills++;
      const stored = await inspect(
        env,
        `select source from raw.runs where status = 'completed' and (kind = 'ingest' or report_id in (select report_id from marts.metric_facts))`,
      );
      expect(stored.map(({ source }) => path.basename(source))).toEqual(
        expect.arrayContaining(acknowledged.map(({ source }) => path.basename(source))),
      );
      if (before) expect(await inspect(env, state)).toEqual(expected);
      expect((await kvartal(env, ...args)).status).toBe(0);
      expect(await inspect(env, state)).toEqual(expected);
      fs.rmSync(env.KVARTAL_DATA_DIR, { recursive: true });
    }
  },
);

test('a second process waits for the embedded database, or is told who has it', async () => {
  const env = await embedded();
  const holder = open(env);
  await holder.db();
  expect(await kvartal({ ...env, KVARTAL_LOCK_WAIT_SECONDS: '0' }, 'sql', 'select 1')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`held by process ${process.pid}`),
  });
  const waiting = [1, 2, 3].map((number) => start(env, ['companies', 'add', `Bolag ${number}`]));
  await vi.waitFor(
    () => expect(waiting.every(({ output }) => output.stderr.includes('Waiting for process'))).toBe(true),
    60_000,
  );
  await holder.close();
  expect((await Promise.all(waiting.map(({ done }) => done))).map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(await inspect(env, `select count(*) from raw.companies where name like 'Bolag %'`)).toEqual([{ count: 3 }]);
});

test.skipIf(!process.env.TEST_DATABASE_URL)(
  'a connection dropped mid-run costs that report only, and a re-run mends it',
  async () => {
    const env = await newStore();
    const [services, blocker] = [open(env), postgres(env.DATABASE_URL, { max: 2 })];
    await services.db();
    const [first, second] = REPORTS.map((file) => fs.readFileSync(file));
    let failed;
    await blocker.begin(async (tx) => {
      await tx`lock table raw.report_terms in share mode`;
      failed = extract(services, first);
      const waiter = () =>
        blocker`select pid from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
      await vi.waitFor(async () => expect(await waiter()).toHaveLength(1), 60_000);
      await blocker`select pg_terminate_backend(${(await waiter())[0].pid})`;
    });
    await blocker.end();
    expect((await failed).signal).toBe('failed');
    expect(await query(services, 'select * from raw.candidates')).toEqual([]);
    expect([(await extract(services, second)).signal, (await extract(services, first)).signal]).toEqual([
      'clean',
      'clean',
    ]);
  },
);

test('a store from a newer version is refused', async () => {
  const env = await newStore();
  await inspect(env, `insert into raw.migrations (name, run_on) values ('9999999999999_future', now())`);
  expect((await kvartal(env, 'extract', fileWith('a.pdf', ''))).stderr).toContain('made by a newer kvartal');
});
