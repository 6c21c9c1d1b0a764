import { expect, test } from 'vitest';
import { definedDifferently } from '../../../domain/figures/definitions.js';
import { inputKeysOf, withClassesPriced, withSigns } from '../../../domain/figures/inputs.js';
import { cellOf } from '../../../domain/figures/stored.js';
import { catalogue, figure, toDate } from '../../support/figures.ts';

const stored = (more) => ({
  ...figure('epra_nrv_per_share', '2025Q1', 100),
  split_adjusted_value: 100,
  restated_value: null,
  ...more,
});

test.each([
  [
    'a split',
    { split_adjusted_value: 25, restated_value: 25 },
    { value: 25, notes: [{ code: 'split_adjusted', as_printed: 100 }] },
  ],
  [
    'a restatement',
    { restated_value: 90, restated_in: '2026-03-31' },
    { value: 100, notes: [{ code: 'restated', value: 90 }] },
  ],
  [
    'a reason',
    { missing_code: 'no_net_debt' },
    { value: null, because_code: 'no_net_debt', because: { sv: expect.stringContaining('kassan') } },
  ],
])('a cell tells of %s', (_, more, cell) => expect(cellOf(stored(more), catalogue().reasons)).toMatchObject(cell));

test('of two years to date, the earlier is taken away', () => {
  const inputs = [figure('rental_income', '2025Q3', 30, toDate(9)), figure('rental_income', '2025Q2', 20, toDate(6))];
  expect(withSigns({ metric: 'rental_income' }, inputs).map(({ sign }) => sign)).toEqual([1, -1]);
  expect(withSigns({ metric: 'surplus_ratio' }, inputs).map(({ sign }) => sign)).toEqual([null, null]);
});

test('a class of shares stands at its price in a sum, and a ratio points to that sum', () => {
  const derived_from = [
    { metric: 'cash' },
    { share_class: 'D', report_id: 'r', label: 'D', value: 10 },
    { share_class: 'D', value: 3 },
  ];
  const priced = (metric) => ({ metric, price_date: '2025-11-14', derived_from });
  expect(withClassesPriced(priced('enterprise_value')).derived_from[1]).toMatchObject({
    label: 'D: 10 × 3',
    value: 30,
  });
  expect(inputKeysOf(priced('implied_yield_pct')).map(({ metric }) => metric)).toEqual(['cash', 'enterprise_value']);
});

test.each([
  ['Interest-bearing debt in relation to the value of the properties.', []],
  ['Net debt in relation to total assets.', ['ltv']],
])('a gross ratio on properties beside "%s"', (other, differing) => {
  const cells = ['Loans as a percentage of property value.', other].map((definition) =>
    figure('ltv', '2025Q1', 45, { definition }),
  );
  expect(definedDifferently(catalogue().metrics, cells)).toEqual(differing);
});
