import { expect, test } from 'vitest';
import { factIdOf, keyOfFactId } from '../../../domain/figures/fact-id.js';

const slot = { company_id: 'a-b', period_end: '2025-12-31', metric: 'rental_income', basis: 'quarter' };

test.each([
  ['a-b/2025-12-31/rental_income/quarter', slot],
  ['a-b/2025-12-31/rental_income/6m', { ...slot, months: 6 }],
  ['a-b/2025-12-31/rental_income/price', { ...slot, basis: 'instant', price_date: '2025-12-31' }],
  [
    'a-b/2025-12-31/rental_income/quarter/segment/2/lager/logistik',
    { ...slot, breakdown: 'segment', split: 2, member_key: 'lager/logistik' },
  ],
])('%s names its key, and back', (id, key) => {
  expect(factIdOf(key)).toBe(id);
  expect(keyOfFactId(id)).toEqual(key);
});

test.each([
  '',
  'ltv',
  'a/2025Q3/ltv/instant',
  'a/2025-02-30/ltv/instant',
  'a/2025-03-31/ltv/week',
  'a/2025-03-31/ltv/instant/town/1/x',
])('"%s" is refused', (id) => expect(() => keyOfFactId(id)).toThrow(/no fact's id/));
