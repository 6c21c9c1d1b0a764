import { expect, test } from 'vitest';
import { decimalsOfMultiple, formatDecimals } from '../../../domain/display/format.js';

test.each([
  [0.96, '0.96'],
  [0.997, '0.997'],
  [1.04, '1.0'],
  [3.86, '3.9'],
])('a multiple of %d is shown as %s', (value, shown) =>
  expect(formatDecimals(value, decimalsOfMultiple(value))).toBe(shown),
);
