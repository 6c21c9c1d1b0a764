// Which price answers for a period or a day, and what a change is measured against.
import { beforeAll, expect, test } from 'vitest';
import { importPrices } from '../../../steps/companies/prices.js';
import { served } from '../../support/api.ts';
import { filing } from '../../support/histories.ts';
import { extract, fileWith, forFile, newServices } from '../../support/store.ts';

let api, imported;
const cellsOf = async (parameters) =>
  (await api.get(`/figures?${new URLSearchParams({ company: 'Rönnudden', metric: 'share_price', ...parameters })}`))
    .cells;
const ask = async (question) => (await api.post('/ask', { question })).body;

const yearEnd = (year, nrv) =>
  filing({
    ...{ company: 'Rönnudden Fastigheter', year, quarter: 4, day: `14 februari ${year + 1}` },
    text: `
      # Nyckeltal

      ^ | ${year}-12-31 | ${year - 1}-12-31
      Långsiktigt substansvärde per aktie, kr | ${nrv},00 | ${nrv - 20},00
      Antal utestående stamaktier | 50 000 000 | 50 000 000
      Antal utestående D-aktier | 8 000 000 | 8 000 000
      Belåningsgrad, % | ${nrv / 2},0 | ${nrv / 2 - 10},0

      # Flerårsöversikt

      ^ | ${year}-12-31 | ${year - 1}-12-31 | ${year - 2}-12-31
      Belåningsgrad, fastigheter, % | 63,0 | 62,0 | 61,0
      Antal anställda | 41 | 39 | 38`,
  });

const PRICES = {
  ...{ '2023-06-30': 45, '2024-02-15': 60, '2024-03-28': 62, '2024-05-17': 64, '2024-05-31': 65, '2024-09-30': 66 },
  ...{ '2025-02-14': 70, '2025-02-19': 72, '2025-02-28': 74, '2025-03-31': 75, '2025-05-19': 80 },
};

beforeAll(() =>
  forFile(async () => {
    const services = await newServices({ KVARTAL_TIERS: 'layout' });
    await extract(services, yearEnd(2023, 80));
    await extract(services, yearEnd(2024, 100));
    const rows = Object.entries(PRICES).map(([day, price]) => `Rönnudden;${day};${price}`);
    imported = await importPrices(services, fileWith('list.csv', ['Namn;Datum;Kurs', ...rows].join('\n')));
    api = await served(services);
  }),
);

test('a list may give a company its short name', () => expect(imported).toMatchObject({ prices: 11, skipped: [] }));

test("a period's share price is its own, and a valuation says that its price is later", async () => {
  expect(await cellsOf({ period: '2024Q3' })).toMatchObject([{ value: 66, price_date: '2024-09-30' }]);
  expect(await cellsOf({ period: '2024Q4' })).toMatchObject([{ value: null, missing: 'no_price' }]);
  expect((await ask('Rönnudden discount to NAV Q4 2024')).answer).toMatch(/2025-02-14: 30 %.*from after the period/);
});

test('a market capitalisation says that it leaves the D shares out', async () => {
  expect(await cellsOf({ metric: 'market_cap' })).toMatchObject([
    { value: 4e9, notes: [{ code: 'ordinary_shares_only' }] },
  ]);
});

test.each([
  [{ change: 'year' }, { price_date: '2024-05-17', period_end: '2023-12-31', value: 64 }],
  [{ change: 'quarter' }, { price_date: '2025-02-19', period_end: '2024-12-31', value: 72 }],
  [
    { change: 'year', period: '2025Q1' },
    { price_date: '2024-03-28', period_end: '2024-03-31', value: 62 },
  ],
  [
    { change: 'year', period: '2024Q4', metric: 'nrv_discount_pct' },
    { price_date: '2024-02-15', period_end: '2023-12-31', value: 25 },
  ],
  [
    { change: 'between', period: '2025-02-14,2025-02-19' },
    { price_date: '2025-02-14', value: 70 },
  ],
])('the base of %j', async (asked, base) => expect(await cellsOf(asked)).toMatchObject([{ change: { base } }]));

test('a history runs to the newest price, and back as far as is asked', async () => {
  const history = async (more) => (await cellsOf({ history: true, ...more })).filter(({ value }) => value);
  expect((await history()).at(-1)).toMatchObject({ period_end: '2025-06-30', price_date: '2025-05-19', value: 80 });
  expect((await history({ from: '2021' }))[0]).toMatchObject({ period_end: '2023-06-30', value: 45 });
});

test.each([
  ['Rönnudden share price on 19 February 2025', '2025-02-19: 72'],
  ['What was the share price of Rönnudden on February 16, 2025?', '2025-02-14: 70'],
  ['Vad var börskursen för Rönnudden den 31 maj 2024?', '2024-05-31: 65'],
  ['Rönnudden market cap 2025-02-19', '2025-02-19: 3,600 MSEK'],
  ['Rönnudden share price on 2024-11-12', '2024-11-12: there is no share price'],
])('%s', async (question, answer) => expect((await ask(question)).answer).toContain(answer));

test("a report's figure is not given for a day", async () => {
  expect((await ask('Rönnudden LTV on 19 February 2025')).answer).toContain('could not use');
});

test('a row with another definition gives no history', async () => {
  const cells = await cellsOf({ metric: 'ltv', history: true });
  expect(cells.flatMap(({ value }) => value ?? [])).toEqual([30, 40, 50]);
});
