import { expect, test } from 'vitest';
import { readPeriodPhrase, resolveSpan } from '../../dist/domain/period-phrases.js';
import { endDate, monthOf } from '../../dist/domain/periods.js';

test.each([
  ['Jan 1–Sep 30, 2024', 9],
  ['7–9/2024', 3],
  ['2401-2409', 9],
  ['9M24', 9],
  ['2024:3', 3],
  ['okt 23–sep 24', 12],
])('the terse header "%s" is %i months to September 2024', (header, months) => {
  const span = resolveSpan(readPeriodPhrase(header), { end: monthOf(2025, 9), monthsIntoYear: 9 });
  expect([endDate(span.end), span.months]).toEqual(['2024-09-30', months]);
});
