import { expect, test } from 'vitest';
import { withChanges } from '../../../domain/figures/changes.js';
import { cellAt } from '../../../domain/figures/choose.js';
import { queryFor } from '../../../domain/figures/query.js';
import { figure, history, toDate, wanted } from '../../support/figures.ts';

function changeOf(metric, [before, now], change, periods = ['2025Q4']) {
  const figures = [figure(metric, ...before), figure(metric, '2025Q4', ...now)];
  const own = history(metric, '2023Q4 2024Q4 2025Q3 2025Q4', figures);
  const query = queryFor({ measures: [metric], change, periods });
  return withChanges(
    periods.map((period) => wanted(period)),
    query,
    own.measure,
    (one) => cellAt(own, one),
  ).at(-1).change;
}

test.each([
  ['an amount changes in percent', 'rental_income', [['2024Q4', 100], [110]], 'year', { difference: 10, percent: 10 }],
  ['a percentage by points', 'ltv', [['2025Q3', 40.1], [42.3]], 'quarter', { difference: 2.2, percent: null }],
  ['no percent from a loss to a gain', 'net_profit', [['2024Q4', -5], [10]], 'year', { difference: 15, percent: null }],
  ['a smaller loss is a rise', 'net_profit', [['2024Q4', -10], [-5]], 'year', { percent: 50 }],
  [
    "the report's own comparative is the base",
    'rental_income',
    [
      ['2024Q4', 100],
      [110, { comparative: { value: 88, source: { page: 4 } } }],
    ],
    'year',
    { percent: 25, base: { value: 88, origin: 'comparative', notes: [{ code: 'restated' }] } },
  ],
])('%s', (_, metric, figures, against, change) => expect(changeOf(metric, figures, against)).toMatchObject(change));

test.each([
  ['across currencies', [['2024Q4', 100, { currency: 'EUR' }], [110]]],
  ['across spans', [['2024Q4', 100, toDate(12)], [110]]],
  [
    'where the mart gives none',
    [
      ['2024Q4', 100],
      [110, { comparative: null }],
    ],
  ],
])('there is no change %s', (_, figures) => expect(changeOf('rental_income', figures, 'year')).toBeUndefined());

test('growth is compounded a year', () => {
  expect(changeOf('property_value', [['2023Q4', 100], [121]], 'cagr', ['2023Q4', '2025Q4'])).toMatchObject({
    years: 2,
    percent: 10,
  });
});
