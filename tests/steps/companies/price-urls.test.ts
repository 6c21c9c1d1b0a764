import { InngestTestEngine } from '@inngest/test';
import { beforeAll, expect, test } from 'vitest';
import { parseSettings } from '../../../adapters/settings.js';
import { createFunctions, createInngest } from '../../../functions/inngest.js';
import { refreshPrices } from '../../../functions/refresh-prices.js';
import { directWorkflow } from '../../../functions/run-directly.js';
import { importPriceUrl } from '../../../steps/companies/price-urls.js';
import { served } from '../../support/api.ts';
import { site } from '../../support/servers.ts';
import { forFile, kvartal, newServices, newStore, open, query, withSettings } from '../../support/store.ts';

let services;
beforeAll(() => forFile(async () => (services = await newServices())));

const TOKEN = 'k7Qx91secret';
const closing = (price) => `Datum;Kurs\n2025-11-03;${price}`;
const listOf = (KVARTAL_PRICE_URLS) => parseSettings({ KVARTAL_PRICE_URLS }).KVARTAL_PRICE_URLS;

test('listed URLs are imported past one that fails, twice is as once, and no token is kept', async () => {
  const vendor = await site({
    [`/${TOKEN}/CATE.ST.csv`]: closing(440),
    '/named': { status: 200, headers: { 'content-disposition': 'attachment; filename="FABG.csv"' }, body: closing(80) },
    '/history': closing(110),
  });
  const entries = [
    `/gone?key=${TOKEN}`,
    `/${TOKEN}/CATE.ST.csv`,
    '/named',
    '/history',
    `/history?key=${TOKEN} company=Castellum`,
  ];
  const KVARTAL_PRICE_URLS = listOf(entries.map((entry) => vendor.url + entry).join('; '));
  const refresh = () => refreshPrices(directWorkflow(withSettings(services, { KVARTAL_PRICE_URLS })));
  const results = await refresh();
  expect(results.map(({ isImported }) => isImported)).toEqual([false, true, true, false, true]);
  expect(results[0].text).toMatch(/price URL 1 .*HTTP 404/);
  expect(results[3].text).toContain('company=NAME');
  expect(await query(services, 'select company_id, price from raw.share_prices order by 1')).toEqual([
    { company_id: 'castellum', price: 110 },
    { company_id: 'catena', price: 440 },
    { company_id: 'fabege', price: 80 },
  ]);
  const imports = await query(services, 'select * from raw.imports');
  expect((await refresh())[1].text).toContain('Nothing is new');
  expect(await query(services, 'select * from raw.imports')).toEqual(imports);
  expect(JSON.stringify([results, imports])).not.toContain(TOKEN);
});

test.each([
  ['/loop', 'redirects more than'],
  ['/elsewhere', 'HTTP 404'],
  ['/nowhere', 'no web address'],
  ['/large', 'larger than the limit'],
  ['/login', 'web page'],
  ['/echo', 'Nothing was imported'],
])('%s is refused with its cause, and without the token', async (path, cause) => {
  const to = (location) => ({ status: 302, headers: { location } });
  const vendor = await site({
    '/loop': to(`/loop?key=${TOKEN}`),
    '/elsewhere': to('/signed?signature=other-secret'),
    '/nowhere': to('ftp://127.0.0.1/other-secret'),
    '/large': 'x'.repeat(20_000),
    '/login': '<!DOCTYPE html><title>Log in</title>',
    '/echo': closing(`bad key ${TOKEN}`),
  });
  const small = withSettings(services, { KVARTAL_MAX_FILE_MB: 0.01 });
  const error = await importPriceUrl(small, `${vendor.url}${path}?key=${TOKEN}`, { company: 'Catena' }).catch(
    (own) => own,
  );
  expect(error.message).toContain(cause);
  expect(JSON.stringify([error.stack, error.detail])).not.toContain('secret');
});

test('a private address is not asked', async () => {
  const vendor = await site({ '/CATE.csv': closing(1) });
  const guarded = open({ KVARTAL_DATA_DIR: services.settings.KVARTAL_DATA_DIR });
  await expect(importPriceUrl(guarded, `${vendor.url}/CATE.csv`)).rejects.toThrow('private address');
  expect(vendor.paths()).toEqual([]);
});

test('the API takes a URL in place of a file', async () => {
  const [vendor, api] = [await site({ '/WIHL.csv': closing(95) }), await served(services)];
  const body = { url: `${vendor.url}/WIHL.csv`, dry_run: true };
  expect((await api.post('/prices', body)).body).toMatchObject({ prices: 1, import_id: null });
});

test('the list is read as people type it, and an error never repeats it', () => {
  const [first, second] = ['http://127.0.0.1:9/a?s=A,B;C', 'http://127.0.0.1:9/b'];
  for (const between of [';', ' ; ', ',', ', ', ' ', '\n', ';\r\n'])
    expect(listOf(`${first} Company="Atrium Ljungberg" class = B${between}${second};`)).toEqual([
      { url: first, options: { company: 'Atrium Ljungberg', class: 'B' }, name: 'price URL 1 (127.0.0.1:9)' },
      { url: second, options: {}, name: 'price URL 2 (127.0.0.1:9)' },
    ]);
  for (const wrong of [`prices.test/${TOKEN}`, `${second} ${TOKEN}=1`])
    expect(() => listOf(wrong)).toThrow(/^The setting KVARTAL_PRICE_URLS is wrong: price URL 1 (?!.*secret)/);
});

test('the schedule imports the listed URLs, and goes on after one that fails', async () => {
  const vendor = await site({ '/HUFV-A.csv': closing(120) });
  const listing = withSettings(services, { KVARTAL_PRICE_URLS: listOf(`${vendor.url}/gone ${vendor.url}/HUFV-A.csv`) });
  const { refreshPortfolio } = createFunctions(createInngest(listing), listing);
  const events = [{ name: 'inngest/scheduled.timer', data: {} }];
  const { result } = await new InngestTestEngine({ function: refreshPortfolio, events }).executeStep('choose quarters');
  expect(result).toMatch(/^20\d\d-/);
  expect(await query(services, `select price from raw.share_prices where company_id = 'hufvudstaden'`)).toEqual([
    { price: 120 },
  ]);
});

test('`prices import` takes a URL, and `refresh --all` imports the listed ones', { tags: ['long'] }, async () => {
  const vendor = await site({ '/CATE.csv': closing(440), '/FABG.csv': closing(80) });
  const env = await newStore({ KVARTAL_PRICE_URLS: `${vendor.url}/gone?key=${TOKEN}; ${vendor.url}/FABG.csv` });
  // With no company to refresh, no company's site is asked.
  await query(open(env, { isServer: true }), `update raw.companies set status = 'delisted', ir_url = null`);
  expect((await kvartal(env, 'prices', 'import', `${vendor.url}/CATE.csv`)).stdout).toBe('Stored 1 price of Catena.\n');
  const { status, stdout, stderr } = await kvartal(env, 'refresh', '--all', '--json');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/price URL 1 .*HTTP 404.*\nStored new prices from price URL 2 .*Fabege/);
  expect(stderr).not.toContain(TOKEN);
});
