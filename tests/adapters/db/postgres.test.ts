// What only a server with several sessions can show. Runs when TEST_DATABASE_URL is set.
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runner } from 'node-pg-migrate';
import postgres from 'postgres';
import { describe, expect, test } from 'vitest';
import { sharedResult } from '../../../steps/shared-results.js';
import { buildMarts, distrustMarts } from '../../../steps/transform/build-marts.js';
import { PATIENTLY, served } from '../../support/api.ts';
import { ROOT } from '../../support/machine.ts';
import { report } from '../../support/reports.ts';
import { extract, later, newDatabase, newStore, open, query } from '../../support/store.ts';

function session(url) {
  const sql = postgres(url, { max: 1, onnotice() {} });
  later(() => sql.end({ timeout: 0 }));
  return sql;
}

describe.skipIf(!process.env.TEST_DATABASE_URL)('on PostgreSQL', () => {
  test('twenty full rebuilds pass beside a polling reader and an open transaction, and the API answers throughout', async () => {
    const env = await newStore({ KVARTAL_LOCK_WAIT_SECONDS: '2' });
    const services = open({ ...env, DATABASE_URL: `${env.DATABASE_URL}?pgbouncer=true` });
    await extract(services, report());
    const [api, poller, holder] = [await served(services), session(env.DATABASE_URL), session(env.DATABASE_URL)];
    await holder.unsafe(
      'begin; select from marts.run_costs; select from marts.company_latest_metrics; select from marts.valuation',
    );
    const seen = new Set();
    let isBuilding = true;
    const polling = (async () => {
      while (isBuilding) {
        await poller`select count(*) from marts.run_costs`;
        seen.add(`${(await fetch(`${api.url}/ready`)).status} ${(await api.get('/mart')).length}`);
      }
    })();
    for (let round = 0; round < 20; round++) await buildMarts(services, { full: true });
    // A view that must be replaced waits for the transaction, gives up, and leaves the last good mart.
    await distrustMarts(await services.db());
    await expect(buildMarts(services)).rejects.toThrow('open transaction');
    await holder`commit`;
    await buildMarts(services);
    isBuilding = false;
    await polling;
    expect([...seen]).toEqual(['200 2']);
  });

  test('a database that is closed gives 503, and pgvector off the search path is explained', async () => {
    const env = await newStore();
    const api = await served(open(env));
    const [admin, name] = [session(process.env.TEST_DATABASE_URL), new URL(env.DATABASE_URL).pathname.slice(1)];
    await admin.unsafe(`alter database ${name} allow_connections false`);
    await admin`select pg_terminate_backend(pid) from pg_stat_activity where datname = ${name}`;
    expect([(await api.call('GET', '/mart')).status, (await fetch(`${api.url}/ready`)).status]).toEqual([503, 503]);

    const DATABASE_URL = await newDatabase();
    await session(DATABASE_URL).unsafe('create schema extensions; create extension vector schema extensions');
    await expect(query(open({ DATABASE_URL }), 'select')).rejects.toThrow('search_path');
  });

  test('a role that may not create pgvector is told whom to ask', async () => {
    const [admin, role] = [session(process.env.TEST_DATABASE_URL), `owner_${crypto.randomUUID().slice(0, 8)}`];
    await admin`create role ${admin(role)} login password 'secret'`;
    later(() => admin`drop role ${admin(role)}`);
    const url = new URL(await newDatabase());
    await admin`alter database ${admin(url.pathname.slice(1))} owner to ${admin(role)}`;
    const DATABASE_URL = Object.assign(url, { username: role, password: 'secret' }).href;
    await expect(query(open({ DATABASE_URL }), 'select')).rejects.toThrow(
      'Have an administrator run "create extension vector"',
    );
  });

  test('an upgrade that waits for an open transaction keeps neither the server from listening nor readers from reading', async () => {
    const env = await newStore();
    const [dir, migrationsSchema] = [path.join(ROOT, 'sql/migrations'), 'raw'];
    await runner({
      databaseUrl: env.DATABASE_URL,
      dir,
      migrationsSchema,
      createMigrationsSchema: true,
      migrationsTable: 'migrations',
      direction: 'up',
      count: 5,
      log() {},
    });
    const [holder, reader] = [session(env.DATABASE_URL), session(env.DATABASE_URL)];
    await holder.unsafe('begin; select from raw.runs');
    const api = await served(open(env));
    const statusOf = async (route) => (await fetch(api.url + route)).status;
    expect([await statusOf('/health'), await statusOf('/ready'), (await reader`select from raw.runs`).count]).toEqual([
      200, 503, 0,
    ]);
    await holder`commit`;
    await expect.poll(() => statusOf('/ready'), PATIENTLY).toBe(200);
  });

  test('a result that steps on two workers need is worked out once', async () => {
    const env = await newStore();
    let times = 0;
    const slowly = () => sleep(300).then(() => ({ turn: ++times }));
    const workers = [open(env), open(env)];
    await Promise.all(workers.map((worker) => worker.db()));
    const results = workers.map((worker) => sharedResult(worker, { runId: 'run', isDurable: true }, 'slow', slowly));
    expect(await Promise.all(results)).toEqual([{ turn: 1 }, { turn: 1 }]);
  });
});
