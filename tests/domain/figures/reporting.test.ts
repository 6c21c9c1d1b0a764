import { expect, test } from 'vitest';
import { mustHaveReported } from '../../../domain/figures/reporting.js';

test.each([
  ['the season is on', '2025-06-30', '2025-11-30', false],
  ['its time has passed', '2025-06-30', '2025-12-01', true],
  ['a later report is loaded', '2025-12-31', '2025-11-01', true],
  ['nothing is loaded, and the season is on', null, '2025-10-20', false],
])('whether a third quarter must be out when %s', (_, latest, today, isOut) =>
  expect(mustHaveReported('2025Q3', latest, today)).toBe(isOut),
);
