// @module-tag long
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { HostPace } from '../../../adapters/host-pace.js';
import { RateLimited } from '../../../domain/errors.js';
import { parsePeriod } from '../../../domain/periods.js';
import { requireCompany } from '../../../steps/companies/list.js';
import { previewDiscovery, searchFor } from '../../../steps/discover/discover.js';
import { recording } from '../../../steps/discover/record.js';
import { refreshPeriod } from '../../../steps/discover/refresh-period.js';
import { mfnSite, recentQuarter, release } from '../../support/mfn.ts';
import { replay } from '../../support/replay.ts';
import { report } from '../../support/reports.ts';
import { openAi, serve } from '../../support/servers.ts';
import { extract, newServices, query, scratch } from '../../support/store.ts';

const NAME = 'Testhus Fastigheter';

async function setUp(releases, pages = {}, { env = {}, irUrl = null, ...options } = {}) {
  const mfn = await mfnSite({ testhus: { name: NAME, releases } }, pages, options);
  const warnings = new Set();
  const services = { ...(await newServices({ ...mfn.env, ...env })), warn: (text) => warnings.add(text) };
  const sql = await services.db();
  await sql`insert into raw.companies ${sql({ id: 'testhus-fastigheter', name: NAME, mfn_slug: 'testhus', ir_url: irUrl })}`;
  const look = async (quarter, run = 'run') =>
    refreshPeriod(services, run, await requireCompany(sql, NAME), quarter && parsePeriod(quarter), {});
  return { mfn, services, look, warnings };
}

test('quarters before the first report ask no model, and the listing is read once for all', async () => {
  const model = await openAi();
  const { mfn, services, look } = await setUp(
    [release({}), release({ quarter: 2 })],
    {},
    { env: model.env, pageSize: 1 },
  );
  for (const quarter of ['2025Q1', '2024Q4', '2024Q3']) expect((await look(quarter)).outcome).toBe('before_first');
  const asked = mfn.requests.map(({ url }) => url.href);
  expect([asked, model.requests]).toEqual([[...new Set(asked)], []]);
  expect(
    await query(services, 'select period_end, outcome, notes from raw.period_searches order by 1 limit 1'),
  ).toEqual([
    {
      period_end: '2024-09-30',
      outcome: 'before_first',
      notes: expect.arrayContaining([expect.stringContaining('none for 2024Q3')]),
    },
  ]);
  await extract(services, report({ year: 2024, quarter: 3 }));
  expect((await look('2024Q4')).outcome).toBe('not_found');
});

test('a long Retry-After is thrown, and the host is left alone', async () => {
  const { mfn, services, look } = await setUp([release({}, '/q3.pdf')], {
    '/q3.pdf': { status: 429, headers: { 'retry-after': '300' } },
  });
  await expect(look('2025Q3')).rejects.toMatchObject({
    code: 'http_429',
    retryAfterMs: 300_000,
    host: new URL(mfn.url).host,
  });
  const asked = mfn.requests.length;
  await expect(look('2025Q2')).rejects.toBeInstanceOf(RateLimited);
  expect([mfn.requests.length, await query(services, 'select from raw.discovery_rejections')]).toEqual([asked, []]);
});

test.each([429, 403])('a bare %i pauses longer each time, and one that never ends is unreachable', async (status) => {
  const { look } = await setUp([release({}, '/q3.pdf')], { '/q3.pdf': { status } });
  for (const retryAfterMs of [30, 120, 480]) await expect(look('2025Q3')).rejects.toMatchObject({ retryAfterMs });
  expect(await look('2025Q3')).toMatchObject({ outcome: 'unreachable', rejections: [] });
});

test('a host is asked more slowly after a refusal, until it has answered for a while', () => {
  const pace = new HostPace('host', { KVARTAL_HOST_DELAY_MS: 1500, KVARTAL_RETRY_DELAY_MS: 1000 });
  pace.refused(429, 0);
  expect(pace.delayMs).toBe(2500);
  for (let count = 0; count < 20; count++) pace.answered();
  expect(pace.delayMs).toBe(1500);
});

test.each([403, 500])("a company's site that answers %i is not asked for each quarter", async (status) => {
  const [own, model] = [await serve(() => ({ status })), await openAi()];
  const env = { ...model.env, KVARTAL_RETRY_DELAY_MS: '1000' };
  const { look } = await setUp([release({ year: 2023 })], {}, { irUrl: own.url, env });
  for (const quarter of ['2024Q4', '2024Q3', '2024Q2', '2024Q1'])
    expect((await look(quarter)).outcome).toBe('unreachable');
  expect([own.requests.length, model.requests]).toEqual([2, []]);
});

test('one language is kept to, also through a failure, and nothing stored is fetched again', async () => {
  const pages = { '/sv3.pdf': { status: 500 }, '/en2.pdf': await report({ quarter: 2 }) };
  const releases = [
    release({ lang: 'en' }, '/en3.pdf'),
    release({}, '/sv3.pdf'),
    release({ lang: 'en', quarter: 2 }, '/en2.pdf'),
  ];
  const { mfn, services, look } = await setUp(releases, pages);
  expect(await look('2025Q3')).toMatchObject({ outcome: 'unreachable', rejections: [] });
  Object.assign(pages, { '/sv3.pdf': await report(), '/en3.pdf': await report({ rent: '901' }) });
  await sleep(40);
  expect((await look('2025Q3')).publish.url).toBe(`${mfn.url}/sv3.pdf`);
  expect((await look('2025Q2')).publish.url).toBe(`${mfn.url}/en2.pdf`);
  await look('2025Q3', 'after a kill');
  expect(mfn.downloads()).toEqual(['/sv3.pdf', '/sv3.pdf', '/en2.pdf']);
  await extract(services, report({ quarter: 1 }));
  await query(services, `update raw.reports set language = 'en'`);
  expect((await look('2025Q3')).publish.url).toBe(`${mfn.url}/en3.pdf`);
});

test('a stale feed gives way to the listing, and a wrong PDF that is replaced is fetched again', async () => {
  const old = {
    url: 'old',
    content: { title: 'Delårsrapport januari-mars 2025', publish_date: '2025-04-20T06:00:00Z' },
  };
  const pages = { '/v1/feed/id-testhus': { items: [old] }, '/q3.pdf': await report({ quarter: 2 }) };
  const { mfn, look } = await setUp([release({}, '/q3.pdf')], pages);
  for (let time = 0; time < 2; time++)
    expect((await look('2025Q3')).rejections).toMatchObject([{ reason: 'it is for 2025Q2' }]);
  expect(mfn.downloads()).toHaveLength(1);
  pages['/q3.pdf'] = await report();
  expect(await look('2025Q3', 'next run')).toMatchObject({ outcome: 'found', rejections: [] });
});

test.each([
  ['Delårsrapport Q1 2021/22', { year: 2021, quarter: 3 }],
  ['Bokslutskommuniké 2023 – prognos för 2024', { year: 2023, quarter: 4 }],
  ['Delårsrapport – styrelsen inleder återköp', { year: 2023, quarter: 2 }],
])('the PDF decides what "%s" is for', async (title, period) => {
  const { look } = await setUp([release({ ...period, title }, '/a.pdf')], { '/a.pdf': await report(period) });
  expect((await look(`${period.year}Q${period.quarter}`)).outcome).toBe('found');
});

test('the latest report is found under the title of a broken year', async () => {
  const { year, quarter } = recentQuarter();
  const title = `Delårsrapport Q1 ${year}/${(year + 1) % 100}`;
  const { look } = await setUp([release({ year, quarter, title }, '/new.pdf'), release(recentQuarter(1), '/old.pdf')], {
    '/new.pdf': await report({ year, quarter }),
  });
  expect(await look(undefined)).toMatchObject({ outcome: 'found', period_end: parsePeriod(`${year}Q${quarter}`) });
});

test.each([
  ['feed', '/v1/feed/id-testhus', { releases: [] }],
  ['search', '/search/companies', { hits: [] }],
  ['listing', '/all/a/testhus', '<html><div id="app"></div></html>'],
])('a %s of an unknown shape is reported as that', async (what, address, reply) => {
  const { look, warnings } = await setUp([release({})], { [address]: reply });
  for (const quarter of ['2025Q1', '2024Q4']) expect((await look(quarter)).outcome).toBe('unreachable');
  expect([...warnings]).toEqual([expect.stringMatching(new RegExp(`${what} answered in a shape.*--record`))]);
});

test('a recording holds no secret, and its replay gives the same leads', async () => {
  const own = await serve(() => ({
    status: 200,
    headers: { 'set-cookie': 'id=hemlig1' },
    body: '<meta name="csrf-token" content="hemlig2"><a href="/q3.pdf?v=1&amp;token=hemlig3">Delårsrapport Q3 2025</a>',
  }));
  const { mfn, services } = await setUp([release({}, '/q3.pdf')], {}, { irUrl: `${own.url}/?api_key=hemlig4` });
  const file = path.join(scratch(), 'record.json');
  const leadsOf = async (store, company) =>
    (await previewDiscovery(searchFor(store, randomUUID(), company, '2025-09-30'))).map(({ url }) => url);
  const company = await requireCompany(await services.db(), NAME);
  await recording(services, file, [company], () => leadsOf(services, company));
  expect(fs.readFileSync(file, 'utf8')).not.toContain('hemlig');
  const { env, companies, local, unrecorded } = await replay(file);
  expect(await leadsOf(await newServices(env), { ...company, ...companies[0] })).toEqual(
    [`${mfn.url}/q3.pdf`, `${own.url}/q3.pdf?v=1&token=REMOVED`].map(local),
  );
  expect(unrecorded).toEqual([]);
});
