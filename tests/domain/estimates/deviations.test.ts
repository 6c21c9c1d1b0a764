import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../adapters/seeds.js';
import { deviationOf, shortened } from '../../../domain/estimates/deviations.js';

const { metrics } = loadCatalogue();
const deviation = (metric, outcome, value, notes = []) =>
  deviationOf({ metric, value, currency: null }, { value: outcome, currency: 'SEK', flags: [], notes }, metrics);

test.each([
  ['rental_income', 110, 100, 10, 10, 'beat'],
  ['rental_income', 1004, 1000, 4, 0.4, 'in_line'],
  ['property_expenses', -50, -40, -10, -25, 'miss'],
  ['net_profit', -20, 30, -50, null, 'miss'],
  ['net_profit', 20, 0, 20, null, 'beat'],
  ['ltv', 44, 45, -1, null, 'beat'],
  ['total_assets', 90, 100, -10, -10, 'below'],
])('%s of %d against %d', (metric, outcome, value, difference, percent, verdict) =>
  expect(deviation(metric, outcome, value)).toMatchObject({ difference, percent, verdict }),
);

test('a figure per share is not compared across a split', () =>
  expect(deviation('earnings_per_share', 1, 4, [{ code: 'split_adjusted', as_printed: 4 }])).toMatchObject({
    difference: null,
    verdict: 'other_shares',
  }));

test('a long list shows the year where the quarter has no outcome', () => {
  const of = (metric, basis, figure) => ({ estimate: { metric, basis }, figure });
  const [quarter, year] = [of('rental_income', 'quarter', null), of('rental_income', 'ytd', { value: 1 })];
  const deviations = [quarter, year, ...Array.from({ length: 7 }, (_, at) => of(`row_${at}`, 'quarter', null))];
  expect(shortened({ source: 'a', deviations }, ['rental_income'], () => true)).toEqual({
    source: 'a',
    deviations: [year],
    more: 8,
  });
});
