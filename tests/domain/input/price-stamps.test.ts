import { expect, test } from 'vitest';
import { dateOf } from '../../../domain/input/days.js';
import { pricesInRows } from '../../../domain/input/price-list.js';

test.each([
  ['2025-01-12 23:00:00+00:00', '2025-01-13'],
  ['2025-06-01T22:00:00.000Z', '2025-06-02'],
  ['2025-06-01 21:00 UTC', '2025-06-02'],
  ['2025-01-12 18:00:00-0500', '2025-01-13'],
  ['2025-01-13 00:00:00+02:00', '2025-01-13'],
  ['2025-01-13 00:00:00+00', '2025-01-13'],
  ['2025-01-13T16:30:00Z', '2025-01-13'],
  ['2025-01-13T23:59:59Z', '2025-01-13'],
  ['2025-01-13 23:00:00+01:00', '2025-01-13'],
])('%s is a price of %s', (stamp, day) => {
  expect(dateOf(stamp, undefined, 1)).toBe(day);
});

test.each([
  ['Date,Close,Dividends,Stock Splits', '48.5', [true, false, false]],
  ['Date,Close,Dividends,Volume', '48.5125', [true, false, false]],
  ['Date,Close,Dividends,Volume', '48.5', [false, false, false]],
  ['Date,Close,Dividends,Adj Close', '48.5125', [false, false, false]],
])('under %s, a close of %s before a dividend is adjusted: %j', (header, close, expected) => {
  const lines = [header, `2025-04-01,${close},0.0,0`, '2025-04-02,48.6,1.5,0', '2025-04-03,49,0.0,0'];
  const prices = pricesInRows(lines.map((text, at) => ({ line: at + 1, cells: text.split(',') })));
  expect(prices.map(({ isDividendAdjusted }) => isDividendAdjusted ?? false)).toEqual(expected);
});
