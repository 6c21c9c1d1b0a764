import { describe, expect, test } from 'vitest';
import { progressLine } from '../../domain/backfill/wording.js';
import { extractDirectly } from '../../functions/run-directly.js';
import { storeFile } from '../../steps/read/files.js';
import { buildMarts } from '../../steps/transform/build-marts.js';
import { client, PATIENTLY, served, urlOf } from '../support/api.ts';
import { freePort, startInngest } from '../support/inngest.mjs';
import { mfnSite, release } from '../support/mfn.ts';
import { report } from '../support/reports.ts';
import { MART, ONLY_THE_SECTOR, sectorSite } from '../support/sector-site.ts';
import { fileWith, kvartal, later, newServices, newStore, query, scratch, start } from '../support/store.ts';

const RANGE = { since: '2023Q1', until: '2025Q4' };
const LONG = { tags: 'long', timeout: 900_000 };
const AT_LENGTH = { ...PATIENTLY, timeout: 600_000 };

async function storeFor(site, more) {
  const env = await newStore({ ...site.env, KVARTAL_RETRY_DELAY_MS: '20', ...more });
  await kvartal(env, 'companies', 'import', fileWith('list.csv', site.list));
  expect(await kvartal(env, 'sql', ONLY_THE_SECTOR)).toMatchObject({ status: 0 });
  return env;
}

async function martOfDirectExtraction(site) {
  const services = await newServices();
  for (const [source, pdf] of Object.entries(site.reports))
    await extractDirectly(services, { source }, () => storeFile(services, pdf));
  await buildMarts(services);
  return query(services, MART);
}

/** Kills a process once the site has served so many PDFs. Returns a check that none that was stored by then is served again. */
async function killAfter(count, { child, done }, site, env) {
  await expect.poll(() => site.served.length, { ...AT_LENGTH, interval: 20 }).toBeGreaterThanOrEqual(count);
  child.kill('SIGKILL');
  await done;
  const { lines } = await kvartal(env, 'sql', 'select url from raw.report_urls', '--json');
  const [stored, soFar] = [lines.map(({ url }) => new URL(url).pathname), site.served.length];
  expect(stored.length).toBeGreaterThanOrEqual(count - 2);
  return () => expect(site.served.slice(soFar).filter((path) => stored.includes(path))).toEqual([]);
}

async function expectWholeHistory(site, env, kills) {
  kills.forEach((expectNoneAgain) => expectNoneAgain());
  expect(new Set(site.served)).toEqual(new Set(Object.keys(site.reports)));
  expect(site.served.length).toBeLessThanOrEqual(Object.keys(site.reports).length + kills.length);
  expect((await kvartal(env, 'sql', MART, '--json')).lines).toEqual(await martOfDirectExtraction(site));
  const { lines: runs } = await kvartal(env, 'runs', '--json');
  expect(runs).toMatchObject([{ kind: 'backfill', status: 'completed', missed: [] }]);
}

test('a sector is backfilled through rate limits, failures and two kills', LONG, async () => {
  const site = await sectorSite();
  const env = await storeFor(site);
  const refresh = () => start(env, ['refresh', '--all', '--since', RANGE.since, '--until', RANGE.until]);
  const kills = [await killAfter(15, refresh(), site, env), await killAfter(60, refresh(), site, env)];
  const { status, stdout, stderr } = await refresh().done;

  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/Going on with the backfill[^]*\d+ of 120 quarters/);
  expect(stdout).toMatch(/^Hasselhus Fastigheter: .*9 before the first report$/m);
  await expectWholeHistory(site, env, kills);
  const unindexed = 'select id from raw.reports except select report_id from raw.indexed_reports';
  expect((await kvartal(env, 'sql', unindexed, '--json')).lines).toEqual([]);
});

test('the server takes the newest reports first, says what it waits for, and can be stopped and resumed', async () => {
  const [files, listed] = [{}, {}];
  for (const slug of ['alhus', 'bokhus']) {
    const name = `${slug[0].toUpperCase()}${slug.slice(1)} Fastigheter`;
    for (const quarter of [3, 2]) files[`/${slug}-${quarter}.pdf`] = await report({ company: name, quarter });
    listed[slug] = { name, releases: [3, 2].map((quarter) => release({ quarter }, `/${slug}-${quarter}.pdf`)) };
  }
  let hasThrottled = false;
  function intercept({ path }) {
    if (path !== '/alhus-2.pdf' || hasThrottled) return undefined;
    hasThrottled = true;
    return { status: 429, headers: { 'retry-after': '115' } };
  }
  const site = await mfnSite(listed, files, { intercept });
  const services = await newServices(site.env);
  await query(
    services,
    `insert into raw.companies (id, name, mfn_slug, groups) values
      ('alhus', 'Alhus Fastigheter', 'alhus', '{Mine}'), ('bokhus', 'Bokhus Fastigheter', 'bokhus', '{Mine}')`,
  );
  await query(services, 'update raw.companies set listed = true');
  const api = await served(services);
  const request = { group: 'mine', since: '2025Q1', until: '2025Q4', mode: 'direct' };
  const { run_id } = (await api.post('/backfills', request)).body;
  const progress = () => api.get(`/backfills/${run_id}`);

  await expect.poll(progress, PATIENTLY).toMatchObject({ waiting: { reason: 'rate_limit' } });
  expect(progressLine(await progress())).toMatch(/^4 of 8 quarters.* Waiting 2 min, since 127\.0\.0\.1:\d+ has asked/);
  expect(site.downloads()).toEqual(['/alhus-3.pdf', '/bokhus-3.pdf', '/alhus-2.pdf']);
  await expect.poll(() => api.get('/mart?period=2025Q3'), PATIENTLY).toHaveLength(2);
  expect(await api.get('/runs')).toMatchObject([{ id: run_id, kind: 'backfill', status: 'running' }]);
  expect(await api.get(`/runs?backfill=${run_id}`)).toMatchObject([{ kind: 'report' }, { kind: 'report' }]);
  const indexing = await query(services, `select backfill_id from raw.runs where kind = 'ingest'`);
  expect(indexing).toEqual([{ backfill_id: run_id }, { backfill_id: run_id }]);

  expect((await api.post(`/backfills/${run_id}/stop`)).body).toMatchObject({ status: 'stopped', done: 4 });
  expect((await api.post('/backfills', request)).body).toEqual({ run_id });
  expect(await progress()).toMatchObject({ status: 'running', waiting: { reason: 'rate_limit' } });
  expect(site.downloads()).toHaveLength(3);
  expect(await api.post('/backfills', { ...request, group: 'yours' })).toMatchObject({ status: 404 });
});

describe.skipIf(!process.env.INNGEST_BIN)('on a real Inngest server', () => {
  test(
    'one event backfills a sector through two kills of the worker, and one event tells of the end',
    LONG,
    async () => {
      const [site, url] = [await sectorSite(), `http://127.0.0.1:${await freePort()}`];
      const crons = { KVARTAL_POLL_CRON: 'off', KVARTAL_REFRESH_CRON: 'off' };
      const env = await storeFor(site, { ...crons, INNGEST_BASE_URL: url, KVARTAL_PORT: await freePort() });
      const worker = start(env, ['serve']);
      const api = client(await urlOf(worker));
      later(await startInngest(url, ['dev', '--no-discovery'], scratch(), 5));
      await expect.poll(async () => (await (await fetch(`${api.url}/ready`)).json()).registered, PATIENTLY).toBe(true);
      const body = JSON.stringify({ name: 'portfolio/refresh.requested', data: RANGE });
      await fetch(`${url}/e/test`, { method: 'POST', body });

      const kills = [await killAfter(15, worker, site, env), await killAfter(60, start(env, ['serve']), site, env)];
      await urlOf(start(env, ['serve']));
      const endings = async () => (await (await fetch(`${url}/v1/events?name=backfill/completed`)).json()).data ?? [];
      await expect.poll(endings, AT_LENGTH).not.toEqual([]);
      expect(await endings()).toMatchObject([{ data: { before_first: 16, not_found: 0, unreachable: 0, failed: 0 } }]);
      await expectWholeHistory(site, env, kills);
    },
  );
});
