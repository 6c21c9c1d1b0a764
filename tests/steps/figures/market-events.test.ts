import { beforeAll, expect, test } from 'vitest';
import { importPrices } from '../../../steps/companies/prices.js';
import { pdfOf } from '../../support/pdf.ts';
import { extract, fileWith, forFile, newServices, query } from '../../support/store.ts';

const company = 'Kvällsro Fastigheter AB';
let services;
const report = (title, day, text) =>
  pdfOf(
    `# Perioden i korthet

    ${text}

    # Nyckeltal

    ^ | ${day} | 2023-12-31
    Långsiktigt substansvärde per aktie, kr | 100,00 | 95,00
    Antal utestående aktier | 1 000 000 | 1 000 000`,
    { company, title },
  );
const importing = (text) => importPrices(services, fileWith('prices.csv', text), { company });
const on = async (day) => (await query(services, `select * from marts.valuation where price_date = '${day}'`))[0];

beforeAll(() =>
  forFile(async () => {
    services = await newServices({ KVARTAL_TIERS: 'layout' });
    const proposal = 'Styrelsen föreslår en utdelning om 2,00 kr per aktie.';
    const withdrawal = 'Styrelsen har dragit tillbaka sitt utdelningsförslag.';
    const published = (when) => `Informationen lämnades för offentliggörande den ${when}.`;
    for (const [title, day, text] of [
      [
        'Bokslutskommuniké januari–december 2024',
        '2024-12-31',
        `${proposal} ${published('7 februari 2025 kl. 07.30')}`,
      ],
      ['Delårsrapport januari–mars 2025', '2025-03-31', `${withdrawal} ${published('24 april 2025 kl. 19.00')}`],
    ])
      await extract(services, report(title, day, text));
    await importing('Date,Close\n2025-02-07,80\n2025-04-24,80\n2025-04-25,70');
  }),
);

test("a morning's report meets that day's price, and an evening's the next day's", async () => {
  expect((await on('2025-02-07')).period_end).toBe('2024-12-31');
  expect((await on('2025-04-24')).period_end).toBe('2024-12-31');
  expect((await on('2025-04-25')).period_end).toBe('2025-03-31');
});

test('a dividend yields until its withdrawal is public', async () => {
  expect((await on('2025-04-24')).dividend_yield_pct).toBe(2.5);
  expect(await on('2025-04-25')).toMatchObject({ dividend_yield_pct: null, market_cap: 70e6 });
});

test('a price that is adjusted for dividends gives no valuation, until the traded one replaces it', async () => {
  await importing('Date,Close,Dividends,Stock Splits\n2025-05-05,68,0.0,0.0\n2025-05-06,68,2.0,0.0');
  expect(await on('2025-05-05')).toMatchObject({ market_cap: null, notes: expect.stringMatching(/later dividends/) });
  expect((await on('2025-05-06')).market_cap).toBe(68e6);
  await importing('Date,Close\n2025-05-05,70');
  expect((await on('2025-05-05')).market_cap).toBe(70e6);
});
