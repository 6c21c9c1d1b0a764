// @module-tag long
import { read, utils } from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { served } from '../../support/api.ts';
import { loadMarket, rentOf } from '../../support/market.ts';
import { forFile, newServices } from '../../support/store.ts';

let api, companies, measures;
const ask = async (question) => (await api.post('/ask', { question })).body;
const get = (route, parameters) => api.get(`${route}?${new URLSearchParams(parameters)}`);
const cellOf = async (parameters) => (await get('/figures', parameters)).cells[0];
const evidenceOf = ({ company_id: company, period_end: period, metric, basis, price_date }) =>
  get('/evidence', { company, period, metric, basis, ...(price_date && { price_date }) });

beforeAll(() =>
  forFile(async () => {
    const services = await newServices({ KVARTAL_TIERS: 'layout' });
    await loadMarket(services);
    api = await served(services);
    ({ companies } = await api.get('/peer-table'));
    measures = await api.get('/measures');
  }),
);

test('the API, ask, the CSV, the workbook, the peer table and the evidence give the same number', async () => {
  const books = new Map();
  for (const { company_id } of companies)
    books.set(company_id, read(await api.get(`/workbook?company=${company_id}`), { cellDates: true, UTC: true }));
  const SPANS = {
    quarter: { sheet: 'Quarters', asked: (quarter) => quarter },
    ytd: { sheet: 'Year to date', asked: (quarter) => `year to date ${quarter}` },
  };
  const keys = ['rental_income', 'ltv', 'vacancy', 'epra_nrv_per_share', 'shares_outstanding', 'share_price'];
  const queries = fc.record({
    company: fc.constantFrom(...companies, ...Array(4).fill(companies.find((own) => own.company_id === 'splitten'))),
    metric: fc.constantFrom(...keys, 'nrv_discount_pct', 'market_cap'),
    back: fc.constantFrom(0, 0, 1, 2, 3, 4),
    basis: fc.constantFrom('quarter', 'ytd'),
  });

  let found = 0;
  for (const { company, metric, back, basis } of fc.sample(queries, { seed: 25, numRuns: 50 })) {
    const { name, unit, kind } = measures.find(({ key }) => key === metric);
    const [year, month] = company.latest.split('-').map(Number);
    const end = new Date(Date.UTC(year, month - 3 * back, 0));
    const period = `${end.getUTCFullYear()}Q${(end.getUTCMonth() + 1) / 3}`;
    const request = { company: company.company_id, metric, period, basis };
    const cell = await cellOf(request);
    const inMillions = unit === 'money' ? 1e6 : 1;

    const when = SPANS[kind === 'flow' ? basis : 'quarter'].asked(`${period.slice(4)} ${period.slice(0, 4)}`);
    const { answered, answer } = await ask(`What was the ${name.en} of ${company.company} in ${when}?`);
    const [csv] = parse(await get('/figures', { ...request, format: 'csv' }), { columns: true });
    const [head, ...rows] = utils.sheet_to_json(books.get(company.company_id).Sheets[SPANS[basis].sheet], {
      header: 1,
      UTC: true,
    });
    const inBook = rows.find((row) => row[1] === name.en)?.[head.findIndex((day) => +day === +end)];
    const peer = (await get('/peer-table', { period, basis })).cells.find(
      (own) => own.company_id === company.company_id && own.metric === metric,
    );
    const numbers = {
      ask: answered ? Number(/: (-?[\d,.]+)/.exec(answer)[1].replaceAll(',', '')) * inMillions : null,
      csv: csv.value === '' ? null : Number(csv.value),
      workbook: inBook === undefined ? null : inBook * (unit === 'percent' ? 100 : inMillions),
      peers: peer?.value ?? null,
      evidence: (await evidenceOf(cell)).fact?.split_adjusted_value ?? null,
    };
    const same = cell.value === null ? null : expect.closeTo(cell.value, 2);
    expect([request, numbers]).toEqual([
      request,
      { ask: same, csv: same, workbook: same, peers: same, evidence: same },
    ]);
    found += Number(cell.value !== null);
  }
  expect(found).toBeGreaterThan(20);
});

describe('periods', () => {
  test('a year is the full year, a second half its two quarters, and a quarter is set against the one before', async () => {
    const rent = (more) => cellOf({ company: 'Splitten', metric: 'rental_income', ...more });
    const quarters = (...indexes) => indexes.reduce((sum, index) => sum + rentOf(200, index), 0) * 1e6;
    expect(await rent({ period: '2025' })).toMatchObject({ value: quarters(4, 5, 6, 7), basis: 'ytd', months: 12 });
    expect(await rent({ period: '2024H2' })).toMatchObject({ value: quarters(2, 3), months: 6, origin: 'derived' });
    expect((await rent({ period: '2025Q3', change: 'quarter' })).change.difference).toBe(7e6);
    const { change } = await cellOf({ company: 'Splitten', metric: 'equity_per_share', change: 'cagr' });
    expect([change.years, change.percent]).toEqual([2, expect.closeTo(100 * (Math.sqrt(348 / 316) - 1), 6)]);
  });

  test('an unresolved figure is not replaced by an earlier one, and points to Review', async () => {
    for (const question of ['Eurogården LTV', 'Eurogården LTV in 2025', 'Eurogården LTV at the end of 2025'])
      expect(await ask(question)).toMatchObject({ answered: false, answer: expect.stringMatching(/2025Q4.*Review/) });
    expect((await ask('Which company has the highest LTV?')).notes.join()).toMatch(/Eurogården \([^)]*Review/);
  });

  test('a year that is not over says how far it has come', async () => {
    expect((await ask('Provgården LTV in 2025')).answer).toMatch(/2025Q3: 45.8 %.*last loaded report/);
    expect(await ask('Provgården rental income for 2025')).toMatchObject({
      answered: false,
      answer: expect.stringContaining('2025Q3 year to date: 1,005 MSEK'),
    });
  });
});

describe('comparisons', () => {
  test('a stale company is marked, and is in no ranking or median of the latest', async () => {
    const { answer, notes } = await ask('Which company has the highest LTV?');
    expect([answer.match(/^\d\. \S+,/gm), notes.join()]).toEqual([
      ['1. Provgården,', '2. Splitten,'],
      expect.stringContaining('Sölhuset (stale'),
    ]);
    expect((await ask('What is the LTV of Sölhuset?')).answer).toMatch(/56.9 %.*stale/);
    expect((await ask('Which company had the highest LTV in Q4 2024?')).answer).toMatch(/^1\. Sölhuset/);
    const { summaries } = await api.get('/peer-table');
    expect(summaries.find(({ metric }) => metric === 'ltv')).toMatchObject({ median: 44.95, count: 2 });
  });

  test('a median mixes neither spans nor currencies', async () => {
    const { summaries } = await get('/figures', { metric: 'rental_income', basis: 'ytd' });
    expect(summaries.map(({ currency, months, count }) => [currency, months, count].join()).sort()).toEqual([
      'EUR,12,1',
      'SEK,12,1',
      'SEK,9,1',
    ]);
  });

  test('a split and a restatement are noted', async () => {
    expect((await ask('Splitten NRV per share Q1 2025')).answer).toMatch(/: 108 SEK.*split.*432 SEK/);
    const { notes } = await cellOf({ company: 'Splitten', metric: 'rental_income', period: '2024' });
    expect(notes).toEqual([{ code: 'restated', value: 812e6, in: '2025-12-31' }]);
  });

  test("a valuation's evidence has the cell's price, and only the inputs that were used", async () => {
    const latest = await cellOf({ company: 'Splitten', metric: 'nrv_discount_pct' });
    const ofQuarter = await cellOf({ company: 'Splitten', metric: 'nrv_discount_pct', period: '2025Q3' });
    expect([latest, ofQuarter]).toMatchObject([
      { price_date: '2025-11-14', value: 51.8 },
      { price_date: '2025-10-31', value: 25.9 },
    ]);
    expect(await evidenceOf(ofQuarter)).toMatchObject({
      fact: { value: 25.9 },
      price: { value: 83 },
      inputs: [{ metric: 'epra_nrv_per_share', value: 112 }],
    });
  });
});

test('a request that makes no sense says why', async () => {
  const errorOf = async (parameters) => (await get('/figures', parameters)).error;
  expect(await errorOf({ metric: 'ebit' })).toContain('no metric "ebit"');
  expect(await errorOf({ period: 'spring' })).toContain('"spring" is not a period');
  expect(await errorOf({ order: 'highest' })).toContain('needs a metric');
});
