// Runs against a real Inngest server when INNGEST_BIN names one. With TEST_DATABASE_URL, the store is on PostgreSQL.
import { setTimeout as sleep } from 'node:timers/promises';
import postgres from 'postgres';
import { Webhook } from 'standardwebhooks';
import { describe, expect, test } from 'vitest';
import { inPortfolio } from '../generator/wrappings.mjs';
import { client, PATIENTLY, urlOf } from '../support/api.ts';
import { freePort, startInngest } from '../support/inngest.mjs';
import { mfnSite, recentQuarter, release } from '../support/mfn.ts';
import { HARD_PAGE, report, RIGHT_CLAIM } from '../support/reports.ts';
import { langfuse, openAi, serve, site } from '../support/servers.ts';
import { kvartal, later, newStore, scratch, start } from '../support/store.ts';

async function setUp(more, { prepare = 'update raw.companies set ir_url = null', retrySeconds } = {}) {
  const [url, appPort] = [`http://127.0.0.1:${await freePort()}`, await freePort()];
  const env = await newStore({
    INNGEST_BASE_URL: url,
    KVARTAL_PORT: appPort,
    KVARTAL_POLL_CRON: 'off',
    KVARTAL_REFRESH_CRON: 'off',
    ...more,
  });
  expect(await kvartal(env, 'sql', prepare)).toMatchObject({ status: 0 });
  const app = start(env, ['serve']);
  const api = client(await urlOf(app));
  later(await startInngest(url, ['dev', '--no-discovery'], scratch(), retrySeconds));
  await expect.poll(async () => (await (await fetch(`${api.url}/ready`)).json()).registered, PATIENTLY).toBe(true);
  const send = (name, ...payloads) =>
    fetch(`${url}/e/test`, { method: 'POST', body: JSON.stringify(payloads.map((data) => ({ name, data }))) });
  const ended = async (kind, count) => {
    const runs = async () =>
      (await api.get('/runs?limit=200')).filter((run) => run.kind === kind && run.status !== 'running');
    await expect.poll(runs, PATIENTLY).toHaveLength(count);
    return runs();
  };
  const received = async (name) => (await (await fetch(`${url}/v1/events?name=${name}&limit=100`)).json()).data ?? [];
  return { url, env, app, api, send, ended, received };
}

describe.skipIf(!process.env.INNGEST_BIN)('on a real Inngest server', () => {
  test('an event reaches the mart, the same event five times gives one report, and a bad one fails', async () => {
    const [files, { api, send, ended, received }] = [await site({ '/q3.pdf': await report() }), await setUp()];
    await send('report/published', ...Array(5).fill({ url: `${files.url}/q3.pdf` }), { period: 'soon', compnay: 'x' });
    const failed = (await ended('report', 6)).filter(({ status }) => status === 'failed');
    expect(failed).toMatchObject([{ error: expect.stringMatching(/period:[^]*Did you mean company/) }]);
    await expect.poll(() => received('mart/refreshed'), PATIENTLY).not.toEqual([]);
    expect(await api.get('/mart?period=2025Q3')).toHaveLength(1);
    expect((await api.get('/companies/testhus-fastigheter')).reports).toHaveLength(1);
    expect(
      await api.finished(await api.post('/pipeline/upload', { file: ['a.txt', 'Räntan på lånet är bunden.'] })),
    ).toMatchObject({ status: 'completed' });
  });

  test('each PDF of a portfolio at a URL gets a run', async () => {
    const pdf = await inPortfolio(await report({ quarter: 1 }), 'q1.pdf', { 'q2.pdf': await report({ quarter: 2 }) });
    const [files, { api, send, ended }] = [await site({ '/both.pdf': Buffer.from(pdf) }), await setUp()];
    await send('report/published', { url: `${files.url}/both.pdf` });
    expect(await ended('report', 2)).toMatchObject([{ status: 'completed' }, { status: 'completed' }]);
    for (const period of ['2025Q1', '2025Q2'])
      await expect.poll(() => api.get(`/mart?period=${period}`), PATIENTLY).toHaveLength(1);
  });

  test('a step that fails once is retried without redoing earlier steps', async () => {
    const [files, collector] = [await site({ '/q3.pdf': await report() }), await langfuse()];
    const { api } = await setUp(collector.env, {
      prepare: `create sequence public.tries;
      create function public.fail_once() returns trigger language plpgsql as $$ begin
        if nextval('public.tries') = 1 then raise 'a passing fault' using errcode = '40001'; end if; return null; end $$;
      create trigger once before insert on raw.candidates execute function public.fail_once()`,
    });
    expect(await api.finished(await api.post('/reports', { url: `${files.url}/q3.pdf` }))).toMatchObject({
      status: 'completed',
    });
    await expect
      .poll(
        () =>
          collector
            .spans()
            .filter(({ attributes }) => attributes['langfuse.trace.name'] === 'report')
            .map(({ name }) => name)
            .sort(),
        PATIENTLY,
      )
      .toEqual(['cache', 'fetch', 'layout', 'persist', 'persist', 'read', 'terms']);
    expect(files.paths()).toEqual(['/q3.pdf']);
  });

  test('the app killed mid-run and restarted finishes with no duplicate or lost row', async () => {
    const model = await openAi((_, count) => (count === 1 && app.child.kill('SIGKILL'), { figures: [RIGHT_CLAIM] }));
    const files = await site({ '/q3.pdf': await report({ more: [HARD_PAGE] }) });
    // The retries must outlast the restart, also on a busy machine.
    const { env, app, api } = await setUp({ ...model.env, KVARTAL_TIERS: 'layout,vision' }, { retrySeconds: 15 });
    const submitted = await api.post('/reports', {
      url: `${files.url}/q3.pdf`,
      metrics: ['lease_duration', 'total_assets'],
    });
    await app.done;
    await urlOf(start(env, ['serve']));
    expect(await api.finished(submitted)).toMatchObject({ status: 'completed' });
    await expect.poll(() => api.get('/facts?period=2025Q3'), PATIENTLY).not.toEqual([]);
    const facts = (await api.get('/facts?period=2025Q3'))
      .map(({ metric, value }) => ({ metric, value }))
      .sort((a, b) => a.value - b.value);
    expect([facts, files.paths()]).toEqual([
      [
        { metric: 'lease_duration', value: 6.4 },
        { metric: 'total_assets', value: 20e9 },
      ],
      ['/q3.pdf'],
    ]);
  });

  test.skipIf(!process.env.TEST_DATABASE_URL)(
    'a report whose run meets a closed database is failed, announced, and read by the next refresh',
    async () => {
      const admin = postgres(process.env.TEST_DATABASE_URL, { max: 1 });
      later(() => admin.end());
      const allow = async (isOpen) => {
        const name = new URL(env.DATABASE_URL).pathname.slice(1);
        await admin.unsafe(`alter database ${name} allow_connections ${isOpen}`);
        await admin`select pg_terminate_backend(pid) from pg_stat_activity where datname = ${name}`;
      };
      const model = await openAi(async (_, count) => (count === 1 && (await allow(false)), { figures: [RIGHT_CLAIM] }));
      const mfn = await mfnSite(
        { castellum: { name: 'Castellum', releases: [release({}, '/q3.pdf')] } },
        { '/q3.pdf': await report({ company: 'Castellum', more: [HARD_PAGE] }) },
      );
      const { env, api, send, ended, received } = await setUp({
        ...mfn.env,
        ...model.env,
        KVARTAL_TIERS: 'layout,vision',
      });
      const request = { company: 'castellum', period: '2025Q3', metrics: ['lease_duration', 'total_assets'] };
      await send('company/refresh.requested', request);
      await expect.poll(() => model.calls, PATIENTLY).toHaveLength(1);
      await expect.poll(() => received('report/failed'), PATIENTLY).toHaveLength(1);
      // Longer than Inngest tries a failure handler for.
      await sleep(20_000);
      expect((await api.call('GET', '/mart')).status).toBe(503);
      await allow(true);
      expect(await ended('report', 1)).toMatchObject([{ status: 'failed' }]);
      await send('company/refresh.requested', request);
      await expect.poll(() => api.get('/mart?period=2025Q3'), PATIENTLY).toHaveLength(1);
    },
    480_000,
  );

  test('20 companies fan out, and the broken one leaves the others untouched', async () => {
    const [companies, pages] = [{}, {}];
    const mfn = await mfnSite(companies, pages);
    const { api, send, ended, received } = await setUp(mfn.env);
    const listed = (await api.get('/companies')).slice(0, 20);
    for (const [index, { id, name, mfn_slug }] of listed.entries()) {
      companies[mfn_slug ?? id] = { name, releases: [release({}, `/${id}.pdf`)] };
      pages[`/${id}.pdf`] = index === 7 ? '%PDF-1.7 broken' : await report({ company: name });
    }
    await send('portfolio/refresh.requested', {
      companies: listed.map(({ id }) => id),
      period: '2025Q3',
      metrics: ['rental_income', 'total_assets'],
    });
    expect((await ended('discovery', 20)).filter(({ status }) => status === 'failed')).toMatchObject([
      { source: listed[7].id },
    ]);
    await expect.poll(() => received('report/failed'), PATIENTLY).toMatchObject([{ data: { source: listed[7].id } }]);
    await ended('report', 19);
    await expect.poll(() => api.get('/mart?period=2025Q3'), PATIENTLY).toHaveLength(19);
  });

  test('under `inngest start`, with signing keys, a report that is submitted the moment the server is ready is read, also after a restart in a new folder', async () => {
    const [url, keys] = [
      `http://127.0.0.1:${await freePort()}`,
      { INNGEST_SIGNING_KEY: 'ab'.repeat(32), INNGEST_EVENT_KEY: 'event-key' },
    ];
    const env = await newStore({ INNGEST_BASE_URL: url, ...keys });
    const app = start(env, ['serve']);
    const api = client(await urlOf(app));
    const ready = async () => (await fetch(`${api.url}/ready`)).status;
    expect(await ready()).toBe(503);
    const args = ['start', '--signing-key', keys.INNGEST_SIGNING_KEY, '--event-key', keys.INNGEST_EVENT_KEY];
    const doctor = async (own) =>
      (await kvartal(own, 'doctor', '--json')).lines.find(({ check }) => check === 'inngest');
    const stop = await startInngest(url, args, scratch());
    later(stop);
    await expect.poll(ready, PATIENTLY).toBe(200);
    expect(await api.finished(await api.post('/reports', { file: ['q3.pdf', report()] }))).toMatchObject({
      status: 'completed',
    });
    expect(await doctor(env)).toMatchObject({ status: 'ok' });

    // The server is held still, so that it cannot see Inngest being away.
    app.child.kill('SIGSTOP');
    await stop();
    later(await startInngest(url, args, scratch()));
    await expect.poll(() => fetch(`${url}/health`).then(({ ok }) => ok), PATIENTLY).toBe(true);
    expect(await doctor(await newStore({ INNGEST_BASE_URL: url, ...keys }))).toMatchObject({
      status: 'failed',
      detail: expect.stringContaining("none of kvartal's functions"),
    });
    app.child.kill('SIGCONT');
    expect(await api.finished(await api.post('/reports', { file: ['q2.pdf', report({ quarter: 2 })] }))).toMatchObject({
      status: 'completed',
    });
  });

  test('a first take is sent once, also after a retry and a second reading, and a backfill sends none', async () => {
    const receiver = await serve(() => (receiver.requests.length === 1 ? { status: 500 } : 'ok'));
    const secret = `whsec_${Buffer.alloc(32, 7).toString('base64')}`;
    const files = await site({
      '/new.pdf': await report(recentQuarter()),
      '/old.pdf': await report({ ...recentQuarter(), company: 'Provgården' }),
    });
    const { send, received, url } = await setUp({
      KVARTAL_WEBHOOKS: `${receiver.url}/hook secret=${secret}`,
      KVARTAL_WEBHOOK_MAX_AGE_DAYS: '100',
    });
    // The runs of send-first-take that have completed, as the dashboard has them.
    const takes = async () => {
      const runs = [];
      for (const { internal_id } of await received('report/completed')) {
        const { data } = await (await fetch(`${url}/v1/events/${internal_id}/runs`)).json();
        for (const { run_id } of data ?? []) {
          const body = JSON.stringify({ query: `{ run(runID: "${run_id}") { status function { slug } } }` });
          const headers = { 'content-type': 'application/json' };
          runs.push((await (await fetch(`${url}/v0/gql`, { method: 'POST', headers, body })).json()).data?.run);
        }
      }
      return runs.filter((run) => run?.status === 'COMPLETED' && run.function.slug === 'kvartal-send-first-take');
    };
    const events = [
      { url: `${files.url}/new.pdf` },
      { url: `${files.url}/new.pdf`, force: true },
      { url: `${files.url}/old.pdf`, is_backfill: true },
    ];
    for (const [index, data] of events.entries()) {
      await send('report/published', data);
      await expect.poll(takes, PATIENTLY).toHaveLength(index + 1);
    }
    const [refused, taken] = receiver.requests;
    expect([receiver.requests.length, taken.headers['webhook-id']]).toEqual([2, refused.headers['webhook-id']]);
    expect(new Webhook(secret).verify(JSON.stringify(taken.json), taken.headers)).toMatchObject({
      type: 'report.first_take',
      data: { company: 'Testhus Fastigheter' },
    });
  });
});
