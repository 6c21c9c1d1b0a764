import { expect, test } from 'vitest';
import { timeOf } from '../../../domain/figures/asked-time.js';
import { isYearEnd, wantedBy } from '../../../domain/figures/periods.js';
import { queryFor } from '../../../domain/figures/query.js';
import { reported } from '../../support/figures.ts';

const CALENDAR = reported('2023Q4 2024Q2 2024Q3 2024Q4 2025Q1 2025Q2');
const TO_AUGUST = reported('2024-08-31 2024-11-30 2025-02-28 2025-05-31 2025-08-31 2025-11-30', 8);
const endsOf = (request, isFlow, known) =>
  wantedBy(queryFor({ measures: [], change: request.change ?? null, ...timeOf(request, false) }), isFlow, known)
    .map(({ end }) => end)
    .join(' ');

test.each([
  ['the latest report', {}, true, CALENDAR, '2025-06-30'],
  ["a balance in a year is the year's last", { period: ['2025'] }, false, CALENDAR, '2025-06-30'],
  ['a flow in a year is for all of it', { period: ['2025'] }, true, CALENDAR, '2025-12-31'],
  ['a broken year is the one that ends in it', { period: ['2025'] }, true, TO_AUGUST, '2025-08-31'],
  ["a broken year's quarter is the one that it ends in", { period: ['2025Q2'] }, true, TO_AUGUST, '2025-05-31'],
  ['a range has the quarters with no report too', { to: '2024Q2' }, true, CALENDAR, '2023-12-31 2024-03-31 2024-06-30'],
  ['a range from a year starts with its first quarter', { from: '2025' }, true, CALENDAR, '2025-03-31 2025-06-30'],
  ['a history of years', { history: true, basis: 'year' }, true, TO_AUGUST, '2024-08-31 2025-08-31'],
  ['the last full year', { basis: 'year' }, true, CALENDAR, '2024-12-31'],
  ['growth over all the years', { change: 'cagr' }, true, CALENDAR, '2023-12-31 2024-12-31'],
])('%s', (_, request, isFlow, known, ends) => expect(endsOf(request, isFlow, known)).toBe(ends));

test.each([
  ['2025H2', undefined, { end: '2025-12-31', months: 6 }],
  ['q3 2025', 'r12', { end: '2025-09-30', months: 12 }],
  ['2025Q3', 'ytd', { end: '2025-09-30', months: null, to_date: true }],
  ['FY2024', undefined, { end: '2024-12-31', is_year: true }],
])('%s on the basis %s', (period, basis, meant) =>
  expect(timeOf({ period: [period], basis }, false).periods).toMatchObject([meant]),
);

test('only a price can be asked for by the day, and never beside a range', () => {
  expect(timeOf({ period: ['2025-08-14'] }, true).periods).toMatchObject([{ end: '2025-08-14', months: null }]);
  expect(() => timeOf({ period: ['2025-08-14'] }, false)).toThrow(/not a period/);
  expect(() => timeOf({ period: ['2025Q1'], from: '2024' }, false)).toThrow(/not both/);
});

test('a period with no report ends a year by the nearest one that has', () => {
  expect(['2023-08-31', '2023-12-31', '2026-08-31'].map((end) => isYearEnd(end, TO_AUGUST))).toEqual([
    true,
    false,
    true,
  ]);
});
