import { expect, test } from 'vitest';
import { converterOf, currencyCode, inCurrency } from '../../../domain/figures/currency.js';
import { figure } from '../../support/figures.ts';

// The euro costs 11 kronor until the middle of February, and then 12.
const rates = Array.from({ length: 90 }, (_, day) => ({
  currency: 'EUR',
  rate_date: new Date(Date.UTC(2025, 0, day + 1)).toISOString().slice(0, 10),
  sek_per_unit: day < 45 ? 11 : 12,
}));
const EURO = { currency: 'EUR' };

test.each([
  [
    'a balance at the last rate',
    ['property_value', '2025Q1', 10, EURO],
    'SEK',
    { value: 120, notes: [{ code: 'converted', rate: 12 }] },
  ],
  ["a flow at the period's average", ['rental_income', '2025Q1', 10, EURO], 'SEK', { value: 115 }],
  ['kronor into euros', ['property_value', '2025Q1', 120], 'EUR', { value: 10, currency: 'EUR' }],
  ['a ratio stays', ['ltv', '2025Q1', 45], 'EUR', { value: 45, notes: [] }],
  [
    'no old rate serves',
    ['property_value', '2025Q2', 10, EURO],
    'SEK',
    { missing: 'other_currency', nearest: { value: 10 } },
  ],
  [
    'nor the average of a part',
    ['rental_income', '2025Q1', 10, { ...EURO, months: 12 }],
    'SEK',
    { missing: 'other_currency' },
  ],
])('%s', (_, given, to, cell) => expect(inCurrency(figure(...given), converterOf(rates, to))).toMatchObject(cell));

test('a currency is its code', () => {
  expect(currencyCode('eur')).toBe('EUR');
  expect(() => currencyCode('kronor')).toThrow(/not a currency/);
});
