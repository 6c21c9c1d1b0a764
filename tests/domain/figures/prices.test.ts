import { expect, test } from 'vitest';
import { priceDaysWanted } from '../../../domain/figures/needs.js';
import { dayBefore, wantedPrices } from '../../../domain/figures/price-periods.js';
import { priceFor, pricedCellAt } from '../../../domain/figures/prices.js';
import { queryFor } from '../../../domain/figures/query.js';
import { asked, end, figure, history, wanted } from '../../support/figures.ts';

// Each day's price, and the report that it met.
const DAYS = {
  '2024-11-14': '2024Q3',
  '2025-06-30': '2025Q1',
  '2025-07-18': '2025Q2',
  '2025-09-30': '2025Q2',
  '2025-10-24': '2025Q3',
  '2025-11-14': '2025Q3',
};
const prices = Object.entries(DAYS).map(([price_date, period]) => ({ price_date, period_end: end(period) }));
const priced = (metric, figures = [], more = {}) =>
  history(metric, '2025Q1 2025Q2 2025Q3', figures, { prices, ...more });

test.each([
  ['the latest is the newest', 'nrv_discount_pct', wanted('2025Q3', { isLatest: true }), '2025-11-14'],
  ["a period's share price is its last", 'share_price', wanted('2025Q2'), '2025-06-30'],
  ['and so is its market value', 'market_cap', wanted('2025Q3'), '2025-09-30'],
  ['its multiples take the first price that met its report', 'nrv_discount_pct', wanted('2025Q3'), '2025-10-24'],
  ['a period with no report takes its last', 'nrv_discount_pct', wanted('2025Q4'), '2025-11-14'],
  ['a holiday takes the last in the week before', 'share_price', wanted('2025-07-20', { day: 'exact' }), '2025-07-18'],
  ['but no older one', 'share_price', wanted('2025-07-30', { day: 'exact' }), undefined],
  ["a change's base may be some days off", 'share_price', wanted('2025-10-14', { day: 'nearest' }), '2025-10-24'],
])('%s', (_, metric, own, day) => expect(priceFor(priced(metric), own)?.price_date).toBe(day));

test('a price from after the period is noted, and a withheld measure says why', () => {
  const discount = figure('nrv_discount_pct', '2025Q3', 12, { price_date: '2025-10-24' });
  const own = priced('nrv_discount_pct', [discount], {
    withheld: [{ price_date: '2025-07-18', because_code: 'price_has_jumped' }],
  });
  expect(pricedCellAt(own, wanted('2025Q3'))).toMatchObject({ value: 12, notes: [{ code: 'later_price' }] });
  expect(pricedCellAt(own, wanted('2025Q2'))).toMatchObject({ missing: 'no_input', because_code: 'price_has_jumped' });
});

test('a history runs to the newest price, and a date that ends no period is a day', () => {
  const wantedBy = (query) => wantedPrices(priced('share_price'), queryFor({ measures: [], ...query }));
  expect(wantedBy({ series: { step_months: 3, last: null } }).at(-1).end).toBe('2025-12-31');
  expect(wantedBy({ periods: [asked('2025-07-18'), asked('2025Q2')] }).map(({ day }) => day)).toEqual([
    'exact',
    undefined,
  ]);
});

test('only the days that answer are loaded', () => {
  expect(priceDaysWanted(priced('share_price'), [wanted('2025Q3', { isLatest: true })], 'year')).toEqual([
    '2025-11-14',
    '2024-11-14',
  ]);
});

test.each([
  ['2025-05-30', 3, '2025-02-28'],
  ['2025-02-28', 12, '2024-02-29'],
  ['2025-11-14', 3, '2025-08-14'],
])('%s, %i months earlier', (day, months, earlier) => expect(dayBefore(day, months)).toBe(earlier));
