import http from 'node:http';
import { read, utils } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { importPrices, listPrices, removePrices } from '../../../steps/companies/prices.js';
import { refreshRates } from '../../../steps/companies/rates.js';
import { served } from '../../support/api.ts';
import { pdfOf } from '../../support/pdf.ts';
import { extract, fileWith, forFile, later, newServices, query, withSettings } from '../../support/store.ts';

let services, api, withoutRates;
const cellOf = async (parameters) => (await api.get(`/figures?${new URLSearchParams(parameters)}`)).cells[0];
const ask = async (question) => (await api.post('/ask', { question })).body.answer;
const price = (company, rows, name = 'prices.csv') =>
  importPrices(services, fileWith(name, `Datum;Kurs\n${rows.join('\n')}`), { company });
const valuationOf = async (company, day) =>
  (
    await query(services, `select * from marts.valuation where company like '${company}%' and price_date = '${day}'`)
  )[0];

const yearEnd = (
  company,
  { unit = 'Mkr', coin = 'kr', shares = 'Antal utestående aktier | 50 000 000 | 50 000 000' } = {},
) =>
  pdfOf(
    `# Koncernens resultaträkning

    ^${unit} | jan–dec 2024 | jan–dec 2023
    Hyresintäkter | 700 | 560
    Fastighetskostnader | –250 | –160
    Driftnetto | 450 | 400

    # Koncernens balansräkning

    ^${unit} | 2024-12-31 | 2023-12-31
    Förvaltningsfastigheter | 10 000 | 9 500
    Likvida medel | 200 | 150
    Summa tillgångar | 10 200 | 9 650
    Eget kapital | 4 300 | 4 000
    Uppskjuten skatteskuld | 700 | 650
    Räntebärande skulder | 5 200 | 5 000
    Summa eget kapital och skulder | 10 200 | 9 650

    # Nyckeltal

    ^ | 2024 | 2023
    Resultat per aktie, ${coin} | 5,00 | 4,60
    Utdelning per aktie, ${coin} | 2,00 | 1,80
    Långsiktigt substansvärde per aktie, ${coin} | 100,00 | 95,00
    ${shares}`,
    { company, title: 'Bokslutskommuniké januari–december 2024' },
  );

/** A euro costs 11 kronor until December 2024, and 12 from then on. */
function rateFile() {
  const days = Array.from({ length: 450 }, (_, at) => new Date(Date.UTC(2024, 0, 1 + at)).toISOString().slice(0, 10));
  const lines = days.toReversed().map((day) => `${day},${day < '2024-12-01' ? 11 : 12},`);
  return zipSync({ 'eurofxref-hist.csv': strToU8(['Date,SEK,', ...lines].join('\n')) });
}
const AVERAGE = (335 * 11 + 31 * 12) / 366;

beforeAll(() =>
  forFile(async () => {
    services = await newServices({ KVARTAL_TIERS: 'layout' });
    const classes = ['A-aktier | 5', 'B-aktier | 45', 'D-aktier | 10'].map(
      (row) => `Antal utestående ${row} 000 000 | ${row.split('| ')[1]} 000 000`,
    );
    await extract(services, yearEnd('Enkelhus'));
    await extract(services, yearEnd('Klassgården', { shares: classes.join('\n') }));
    await extract(services, yearEnd('Eurotomten', { unit: 'MEUR', coin: 'EUR' }));
    await price('Enkelhus', ['2025-03-03;80']);
    await price('Klassgården', ['2025-03-03;80', '2025-03-20;80']);
    await price('Klassgården', ['2025-03-20;30'], 'KLASS-D.ST.csv');
    await price('Eurotomten', ['2025-03-03;960']);
    api = await served(services);
    withoutRates = [
      await cellOf({ company: 'Eurotomten', metric: 'property_value', currency: 'SEK' }),
      await valuationOf('Eurotomten', '2025-03-03'),
    ];
    const bank = http.createServer((_request, response) => response.end(rateFile()));
    await new Promise((resolve) => bank.listen(0, '127.0.0.1', resolve));
    later(() => bank.close());
    await refreshRates(
      withSettings(services, { KVARTAL_RATES_URL: `http://127.0.0.1:${bank.address().port}/eurofxref-hist.zip` }),
    );
  }),
);

const MEASURES = { enterprise_value: 9e9, implied_yield_pct: 5, price_to_earnings: 16, dividend_yield_pct: 2.5 };

test('a company with one class of shares has every measure, and names what each was worked out from', async () => {
  const row = await valuationOf('Enkelhus', '2025-03-03');
  expect(row).toMatchObject(MEASURES);
  expect(row.derived_from.implied_yield_pct.map(({ metric }) => metric)).toEqual([
    'net_operating_income',
    'shares_outstanding',
    'interest_bearing_debt',
    'cash',
  ]);
});

test('D shares count at their own price, and without one the enterprise value says why it is missing', async () => {
  expect(await valuationOf('Klassgården', '2025-03-20')).toMatchObject({ market_cap: 4e9, enterprise_value: 9.3e9 });
  expect(await valuationOf('Klassgården', '2025-03-03')).toMatchObject({
    enterprise_value: null,
    notes: expect.stringContaining('enterprise_value: the class D share has no imported price'),
  });
  const evidence = (metric, day) =>
    api.get(`/evidence?company=Klassgården&period=2024-12-31&basis=instant&metric=${metric}&price_date=${day}`);
  expect((await evidence('enterprise_value', '2025-03-20')).fact.derived_from).toContainEqual(
    expect.objectContaining({ share_class: 'D', value: 3e8, page: expect.any(Number) }),
  );
  expect((await evidence('implied_yield_pct', '2025-03-20')).inputs.at(-1)).toMatchObject({ value: 9.3e9 });
  expect((await evidence('enterprise_value', '2025-03-03')).withheld_because).toContain('class D');
  expect(await ask('Vad var företagsvärdet för Klassgården Q4 2024?')).toContain('D-aktien saknar');
});

test.each([
  ["What is Enkelhus's enterprise value?", '9,000 MSEK'],
  ['Enkelhus implied yield', ': 5 %'],
  ["What is Enkelhus's P/E?", ': 16 x'],
  ['Vad är P/E-talet för Enkelhus?', ': 16 ggr'],
  ['Enkelhus dividend yield', ': 2.5 %'],
  ['Eurotomten property value in SEK', "120,000 MSEK (page 2, converted from 10,000 MEUR at the day's rate of 12)"],
])('%s', async (question, answer) => expect(await ask(question)).toContain(answer));

test('with no rate there is no figure', async () => {
  expect(withoutRates).toMatchObject([
    { value: null, missing: 'other_currency' },
    { market_cap: 48e9, nrv_discount_pct: null, notes: expect.stringContaining('no exchange rate') },
  ]);
  const earlier = await cellOf({ company: 'Eurotomten', metric: 'rental_income', period: '2023', currency: 'SEK' });
  expect(earlier.missing).toBe('other_currency');
});

test("a price meets figures in another currency at its day's rate", async () => {
  expect(await valuationOf('Eurotomten', '2025-03-03')).toMatchObject({
    ...MEASURES,
    enterprise_value: 108e9,
    nrv_discount_pct: 20,
  });
});

test("a flow is converted at the average rate, and its change stays in the report's currency", async () => {
  const asked = { company: 'Eurotomten', metric: 'rental_income', period: '2024', currency: 'sek' };
  const cell = await cellOf({ ...asked, change: 'year' });
  expect(cell).toMatchObject({
    value: expect.closeTo(700e6 * AVERAGE, -1),
    currency: 'SEK',
    notes: [{ code: 'converted', amount: 700e6, currency: 'EUR', is_average: true }],
    change: { percent: 25, base: { currency: 'EUR' } },
  });
  const facts = await api.get(`/facts?${new URLSearchParams({ ...asked, period: '2024Q4' })}`);
  expect(facts.find(({ basis }) => basis === 'ytd')).toMatchObject({ value: cell.value, original_value: 700e6 });
});

test('the peers, the wide mart and the workbook convert a balance alike, and the stored figure stays', async () => {
  const { summaries } = await api.get('/peer-table?currency=SEK');
  expect(summaries.find(({ metric }) => metric === 'property_value')).toMatchObject({ count: 3, sum: 140e9 });
  expect(await api.get('/mart?company=Eurotomten&period=2024Q4&currency=SEK')).toMatchObject([
    { property_value: 120e9, epra_nrv_per_share: 1200, currency: 'SEK', conversion: 'balances in EUR converted at 12' },
  ]);
  const rows = utils.sheet_to_json(read(await api.get('/workbook?company=Eurotomten&currency=SEK')).Sheets.Quarters, {
    header: 1,
  });
  expect(rows).toContainEqual(expect.arrayContaining(['MSEK, converted from EUR', 120_000]));
  expect(await cellOf({ company: 'Eurotomten', metric: 'property_value' })).toMatchObject({
    value: 10e9,
    currency: 'EUR',
  });
});

test('a price that jumps as at a split is not valued, and can be removed', async () => {
  await price('Enkelhus', ['2025-03-04;20,50']);
  expect(await valuationOf('Enkelhus', '2025-03-04')).toMatchObject({
    market_cap: null,
    notes: expect.stringContaining('split'),
  });
  expect(await removePrices(services, { company: 'Enkelhus', from: '2025-03-04' })).toBe(1);
  expect(await valuationOf('Enkelhus', '2025-03-04')).toBeUndefined();
  expect(await listPrices(services, { class: 'd' })).toMatchObject([{ share_class: 'D', prices: 1, last_price: 30 }]);
});
