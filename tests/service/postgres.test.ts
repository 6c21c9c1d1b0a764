// What only a server with several sessions can show. Runs when TEST_DATABASE_URL is set.
import postgres from 'postgres';
import { describe, expect, test } from 'vitest';
import { buildMarts, distrustMarts } from '../../dist/steps/transform/build-marts.js';
import { served } from '../support/api.ts';
import { report } from '../support/reports.ts';
import { extract, later, newDatabase, newStore, open, query } from '../support/store.ts';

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
});
