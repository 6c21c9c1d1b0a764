import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../adapters/seeds.js';
import { countHeaders } from '../../../domain/estimates/columns.js';
import { readEstimates } from '../../../domain/estimates/table.js';
import { rowsOfCsv } from '../../../domain/input/csv-rows.js';
import { monthOf } from '../../../domain/periods.js';

const catalogue = loadCatalogue();
const company = { id: 'a', report: { end: monthOf(2025, 9), monthsIntoYear: 9 } };
const ownerNamed = (name) => (name === 'A' ? company : undefined);
const read = (text, options = {}) =>
  readEstimates(rowsOfCsv(text, countHeaders), { catalogue, today: '2025-12-01', company, ownerNamed, ...options })
    .estimates;
const short = (own) => `${own.period_end} ${own.basis} ${own.metric} ${own.value} ${own.currency ?? ''}`.trim();

test.each(['Q4 25E', "Q4'25e", '4Q25E', 'kv4 2025P', '2025Q4', 'Q4 2025 (E)', 'Konsensus Q4 2025', '2025-12-31'])(
  '%s is the fourth quarter',
  (heading) =>
    expect(read(`;${heading}\nHyresintäkter;250`).map(short)).toEqual(['2025-12-31 quarter rental_income 250000000']),
);

test.each([
  ['Mkr;Q3 25A;Q4 24;2025E;y/y\nDriftnetto;1;2;1 234,5;4%', '2025-12-31 ytd net_operating_income 1234500000 SEK'],
  ['Consensus, EUR thousand\n\nMetric,Q1 26E\nNOI,"12,345.5"', '2026-03-31 quarter net_operating_income 12345500 EUR'],
  ['MSEK;Q4 25E\nEPS (SEK);2,15', '2025-12-31 quarter earnings_per_share 2.15 SEK'],
  [
    'MSEK;Q4 25E\nIncome statement;\nNet profit;(40)\nRental income;n.a.',
    '2025-12-31 quarter net_profit -40000000 SEK',
  ],
  ['MSEK;Q4 25E;2025E\nBelåningsgrad, %;45,5;45,5', '2025-12-31 instant ltv 45.5'],
  ['MSEK;Q4 25E\nFörvaltningsresultat per aktie, kr;3,10', '2025-12-31 quarter ifpm_per_share 3.1 SEK'],
  ['MSEK;Q4 25E\nFörvaltningsresultat, kr/aktie;3,10', '2025-12-31 quarter ifpm_per_share 3.1 SEK'],
  ['MSEK;Q4 25E\nDPS;9,50', '2025-12-31 ytd dividend_per_share 9.5 SEK'],
  [';Q4 25E\nFastighetsvärde;19,5 mdkr', '2025-12-31 instant property_value 19500000000 SEK'],
  ['Metric;Period;Value;Unit\nrental_income;H1 2026;500;MEUR', '2026-06-30 ytd rental_income 500000000 EUR'],
  ['Company;Metric;Period;Estimate\nA;ICR;Q4 25;2.5x\nB;ICR;Q4 25;3x', '2025-12-31 quarter interest_coverage 2.5'],
])('%j', (text, expected) => expect(read(text).map(short)).toEqual([expected]));

test.each([
  ['Fastighetskostnader;80\nFinansnetto;50', [-80e6, -50e6]],
  ['Fastighetskostnader;-80\nFinansnetto;5', [-80e6, 5e6]],
  ['Fastighetskostnader;80\nFinansnetto;+5', [-80e6, 5e6]],
  ['Fastighetskostnader;80\nFinansnetto;-50', [-80e6, -50e6]],
])('costs get the sign of the reports: %j', (rows, values) =>
  expect(read(`Mkr;Q4 25E\n${rows}`).map(({ value }) => value)).toEqual(values),
);

test('sources and days come from columns, and a period picks its own', () => {
  const two = read('Metric;Consensus;Our estimate\nNOI;100;110', { period: '2025Q4' });
  expect(two.map(({ source, value }) => [source, value])).toEqual([
    ['Consensus', 100e6],
    ['Our estimate', 110e6],
  ]);
  expect(read('Källa;Datum;Post;Q4 25E;Q1 26E\nBanken;2025-11-03;NOI;100;105', { period: '2026Q1' })).toMatchObject([
    { source: 'Banken', made_on: '2025-11-03', value: 105e6 },
  ]);
});

test.each([
  [';Q4 25E\nNOI;100\nAdjusted widgets;5', /Line 3: "Adjusted widgets" is no known metric/],
  [';Q4 25E\nNOI;100\nHyresintäkter Stockholm;50', /Line 3: .* no known metric/],
  [';Q4 25E\nNOI;100\nRental income growth;5', /Line 3: .* no known metric/],
  [';Q4 25E\nNOI;1,234', /Line 2: "1,234" could be thousands or decimals/],
  [';Q4 25E\nNOI;about 100', /Line 2: .* not a number/],
  [';Q4 25E\nNOI;１００', /Line 2: .* not a number/],
  [';Q4 25E\nNOI;5 %', /Line 2: .* unit that does not fit/],
  [';Q4 25E\nLTV;0,45', /Line 2: .* fraction/],
  [';Q4 25E\nNOI;250000000', /Line 2: .* Check its unit/],
  [';Q4 25E\nNOI;100\nDriftnetto;90', /Line 3: .* than line 2/],
  [';Q4\nNOI;100', /Line 1: "Q4" is no quarter/],
  [';H2 25E\nNOI;100', /Line 1: "H2 25E" is no quarter/],
  ['Metric;Estimate\nNOI;100', /Line 2: It names no period/],
  ['NOI;100', /No header/],
])('%j is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('in a broken year a quarter is named by its months', () => {
  const broken = { company: { id: 'a', report: { end: monthOf(2025, 8), monthsIntoYear: 12 } } };
  expect(() => read(';Q1 26E\nNOI;100', broken)).toThrow(/broken financial year/);
  expect(read(';Sep–Nov 2025\nNOI;100', broken)).toMatchObject([{ period_end: '2025-11-30', basis: 'quarter' }]);
});
