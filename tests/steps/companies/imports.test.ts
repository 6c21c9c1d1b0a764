// An import says what it replaces and can be undone, and a refusal names its cause.
import { beforeAll, expect, test } from 'vitest';
import { listImports, undoImport } from '../../../steps/companies/imports.js';
import { importPrices, removePrices } from '../../../steps/companies/prices.js';
import { importRates, storedRates } from '../../../steps/companies/rates.js';
import { queryOf } from '../../../steps/figures/request.js';
import { fileWith, forFile, newServices, query } from '../../support/store.ts';

let services;
beforeAll(() => forFile(async () => (services = await newServices())));

const load = (company, lines, options, name = 'prices.csv') =>
  importPrices(services, fileWith(name, `Datum;Kurs\n${lines.map((line) => `2025-11-0${line}`).join('\n')}`), {
    company,
    ...options,
  });
const pricesOf = async (id) =>
  (await query(services, `select share_price from marts.valuation where company_id = '${id}' order by price_date`)).map(
    (row) => row.share_price,
  );

test("a file named after one company does not become another's prices", async () => {
  await expect(load('Castellum', ['3;400'], {}, 'CATE.ST.csv')).rejects.toMatchObject({
    detail: { code: 'other_company', params: { named: 'Catena' } },
  });
  expect(await pricesOf('castellum')).toEqual([]);
});

test('a dry run tells what would be replaced, and the same file twice is one import', async () => {
  await load('Fabege', ['3;80', '4;81']);
  expect((await load('Fabege', ['3;80', '4;81'])).import_id).toBeNull();
  const { replaced } = await load('Fabege', ['3;80', '4;82', '5;83'], { dry_run: true });
  expect(replaced).toEqual([
    { company: 'Fabege', share_class: 'ordinary', prices: 1, from: '2025-11-04', to: '2025-11-04' },
  ]);
  expect(await pricesOf('fabege')).toEqual([80, 81]);
});

test.each([
  [
    'the later first',
    [2, 1],
    [
      [10, 21, 22],
      [10, 11],
    ],
  ],
  [
    'the earlier first',
    [1, 2],
    [
      [10, 31],
      [10, 11],
    ],
  ],
])('two imports of one day are undone, %s', async (_, order, [between, after]) => {
  const company = order[0] === 1 ? 'catena' : 'nyfosa';
  const imports = [
    await load(company, ['3;10', '4;11']),
    await load(company, ['4;21', '5;22']),
    await load(company, ['4;31']),
  ];
  await undoImport(services, imports[order[0]].import_id);
  expect(await pricesOf(company)).toEqual(between);
  await undoImport(services, imports[order[1]].import_id.slice(0, 8));
  expect(await pricesOf(company)).toEqual(after);
});

test('a removal and an import of rates are undone too', async () => {
  await load('Sagax', ['3;90']);
  await removePrices(services, { company: 'Sagax' });
  await undoImport(services);
  expect(await pricesOf('sagax')).toEqual([90]);

  const rates = (...lines) => importRates(services, fileWith('rates.csv', `Date,SEK\n${lines.join('\n')}`));
  const first = await rates('2025-11-03,11.0');
  expect(await rates('2025-11-03,11.5', '2025-11-04,11.6')).toMatchObject({ replaced: 1 });
  await expect(undoImport(services, first.import_id)).rejects.toThrow(/Undo that one first/);
  await undoImport(services);
  expect(await query(services, 'select per_euro from raw.exchange_rates')).toEqual([{ per_euro: { SEK: 11 } }]);
  expect(await storedRates(services)).toEqual({ days: 1, from: '2025-11-03', to: '2025-11-03', currencies: ['SEK'] });
  expect((await listImports(services, { limit: 1 }))[0]).toMatchObject({
    source: 'rates.csv',
    undone_at: expect.anything(),
  });
});

test("a portfolio's export names its columns, and one of them can be chosen", async () => {
  const file = fileWith('innehav.csv', 'Namn,Antal,Värde per aktie,GAV\nPandox,100,181.20,150.00');
  const options = { date: '2025-11-03' };
  await expect(importPrices(services, file, options)).rejects.toMatchObject({
    detail: { code: 'no_price_column', params: { columns: 'Antal\nVärde per aktie\nGAV' } },
  });
  await importPrices(services, file, { ...options, column: 'värde per aktie' });
  expect(await pricesOf('pandox')).toEqual([181.2]);
});

test("a preference share's ticker does not give the ordinary share's price", async () => {
  const asked = (company, metric) => queryOf(services, { company: [company], metric: [metric] });
  await expect(asked('CORE PREF', 'share_price')).rejects.toThrow(/class PREF/);
  expect((await asked('CORE PREF', 'ltv')).companies).toEqual((await asked('CORE B', 'share_price')).companies);
});
