// What companies do, as English reports word it. One store holds them all.
import { beforeAll, expect, test } from 'vitest';
import { extractDirectly } from '../../../functions/run-directly.js';
import { importPrices } from '../../../steps/companies/prices.js';
import { storeFile } from '../../../steps/read/files.js';
import { pdfOf } from '../../support/pdf.ts';
import { fileWith, forFile, newServices, query } from '../../support/store.ts';

const MONTHS = ['Mar', 'Jun', 'Sep', 'Dec'];
const rowsOf = (rows) =>
  Object.entries(rows)
    .map(([label, cells]) => [label, ...cells].join(' | '))
    .join('\n');

function report(company, quarter, { year = 2025, title, rent = [600, 560], sold, equity = {}, keys = {}, text = '' }) {
  const [month, day] = [MONTHS[quarter - 1], quarter % 3 === 1 ? 31 : 30];
  const less = (amount) => rent.map((own) => own - amount);
  const others = Object.values(equity).reduce((total, [own]) => total + own, 0);
  const income = {
    ...{ 'Rental income': rent, 'Property costs': [-70, -70], 'Net operating income': less(70) },
    ...{ 'Net financial items': [-20, -20], 'Profit before tax': less(90), Tax: [-10, -10] },
    ...(sold && {
      'Profit from continuing operations': less(100),
      'Profit from discontinued operations': [sold, sold],
    }),
    'Profit for the period': less(100 - (sold ?? 0)),
  };
  const balance = {
    ...{ 'Investment properties': [9310, 8990], 'Cash and cash equivalents': [200, 120], 'Total assets': [9510, 9110] },
    ...(others && { 'Equity attributable to ordinary shareholders': [4000 - others, 3800 - others], ...equity }),
    ...{ 'Total equity': [4000, 3800], 'Interest-bearing liabilities': [5200, 5020], 'Other liabilities': [310, 290] },
    'Total equity and liabilities': [9510, 9110],
  };
  const dates = `${day} ${month} ${year} | ${day} ${month} ${year - 1}`;
  const spans = `Jan–${month} ${year} | Jan–${month} ${year - 1}`;
  return pdfOf(
    [
      `# Consolidated income statement\n\n^SEK m | ${spans}\n${rowsOf(income)}\n\n# Consolidated balance sheet\n\n^SEK m | ${dates}\n${rowsOf(balance)}`,
      `# Key figures\n\n^ | ${spans}\n${rowsOf({ 'Number of employees': [41, 39], 'Equity ratio, %': [43.5, 43.1], ...keys })}\n\n${text}`,
    ],
    { company, title: title ?? `${quarter === 4 ? 'Year-end' : 'Interim'} report January–${month} ${year}` },
  );
}

const shares = (now, before = now) => ({ 'Number of shares outstanding': [now, before].map((n) => `${n},000,000`) });
const perShare = (nrv, eps) => ({ 'EPRA NRV per share, SEK': nrv, 'Earnings per share, SEK': eps });

const REPORTS = [
  ['Alderholm', 3, {}],
  ['Alderholm', 4, { title: 'Annual report 2025', rent: [790, 750] }],
  ['Alderholm', 4, { rent: [810, 750] }],
  ['Alderholm', 4, { title: 'Flash report January–December 2025', rent: [815, 750] }],
  ['Birchmere', 3, { year: 2024, rent: [680, 650] }],
  ['Birchmere', 2, { rent: [480, 450] }],
  ['Birchmere', 3, { rent: [600, 560], sold: 45 }],
  [
    'Cedarvik',
    3,
    { keys: { 'Average interest rate, %': ['0.32', '3.10'], 'Loan-to-value ratio, %': ['5.6', '55.0'] } },
  ],
  [
    'Dunelund',
    4,
    { equity: { 'Hybrid bonds': [600, 600], 'Non-controlling interests': [100, 100] }, keys: shares(50) },
  ],
  ['Elmsjö', 4, { year: 2024, keys: { ...shares(500), ...perShare(['8.00', '7.60'], ['1.00', '0.92']) } }],
  ['Elmsjö', 4, { rent: [640, 600], keys: { ...shares(50), ...perShare(['84.00', '80.00'], ['10.80', '10.00']) } }],
  ['Firsta', 2, { rent: [390, 370], text: 'Firsta AB (publ), company reg. no. 559000-0011, owns offices.' }],
  ['Gorsehill', 3, { text: 'Gorsehill AB (publ), formerly Firsta AB (publ), corporate ID 559000-0011, owns offices.' }],
];
// Elmsjö's are adjusted for its reverse split, and run through it.
const PRICES = `Name,Date,Close
Dunelund,2026-03-02,60
${Array.from({ length: 14 }, (_, at) => `Elmsjö,${new Date(Date.UTC(2024, 11 + at, 15)).toISOString().slice(0, 10)},64`).join('\n')}`;

let services;
const rowOf = async (text) => (await query(services, text))[0];
const factOf = (company, metric, basis, end = '2025-09-30') =>
  rowOf(
    `select * from marts.metric_facts where (company, metric, basis, period_end) = ('${company}', '${metric}', '${basis}', '${end}')`,
  );

beforeAll(() =>
  forFile(async () => {
    services = await newServices({ KVARTAL_TIERS: 'layout' });
    for (const own of REPORTS)
      await extractDirectly(services, { source: 'report.pdf' }, async () => storeFile(services, await report(...own)));
    await importPrices(services, fileWith('prices.csv', PRICES));
  }),
);

test('the annual report wins over earlier editions that are loaded after it, and the fourth quarter follows', async () => {
  expect(await factOf('Alderholm', 'rental_income', 'quarter', '2025-12-31')).toMatchObject({ value: 190e6 });
});

test('discontinued operations give no quarter, and growth on the new footing', async () => {
  expect(await factOf('Birchmere', 'rental_income', 'quarter')).toBeUndefined();
  expect(await factOf('Birchmere', 'rental_income', 'ytd')).toMatchObject({ derived_yoy_change_pct: 7.1 });
});

test.each(['average_interest_rate', 'ltv'])('a misprinted %s is flagged by its own comparative', async (metric) => {
  expect((await factOf('Cedarvik', metric, 'instant')).flags).not.toEqual([]);
});

test('hybrids and minorities count in the enterprise value', async () => {
  expect(await rowOf(`select * from marts.valuation where company = 'Dunelund'`)).toMatchObject({
    market_cap: 3000e6,
    enterprise_value: 8700e6,
  });
});

test('prices that are adjusted for a reverse split are not adjusted again', async () => {
  expect(
    await rowOf(`select * from marts.valuation where company = 'Elmsjö' and price_date = '2025-03-15'`),
  ).toMatchObject({
    market_cap: 3200e6,
    nrv_discount_pct: 20,
    price_to_earnings: 6.4,
  });
});

test('a renamed company has one history', async () => {
  expect(await factOf('Gorsehill', 'rental_income', 'quarter')).toMatchObject({ value: 210e6 });
});
