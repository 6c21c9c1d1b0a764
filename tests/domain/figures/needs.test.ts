import { expect, test } from 'vitest';
import { endsBeforeLatest, endsBehindGaps, endsWanted, monthsWanted } from '../../../domain/figures/needs.js';
import { end, figure, history, wanted } from '../../support/figures.ts';

const ALL = '2022Q4 2023Q4 2024Q3 2024Q4 2025Q1 2025Q2 2025Q3 2025Q4';
const rent = (period) => figure('rental_income', period, 10);

test('a change needs its base, and a named span no other', () => {
  expect(endsWanted([wanted('2025Q4')], 'year')).toEqual(['2025-12-31', '2024-12-31']);
  expect([{ months: 3 }, { to_date: true }, {}].map((span) => monthsWanted([wanted('2025Q4', span)]))).toEqual([
    [3],
    undefined,
    undefined,
  ]);
});

test.each([
  ['an answered period needs no more', 'rental_income', ['2025Q4'], { months: 3 }, undefined, ''],
  ['a missing quarter needs its other spans', 'rental_income', [], { months: 3 }, undefined, '2025Q4'],
  ['a half-year needs its quarters', 'rental_income', [], { months: 6 }, undefined, '2025Q3 2025Q4'],
  ["and its base's", 'rental_income', [], { months: 6 }, 'year', '2024Q3 2024Q4 2025Q3 2025Q4'],
  ['a missing base needs its own period', 'rental_income', ['2025Q4'], { months: 3 }, 'year', '2024Q4'],
  ['a missing balance needs nothing', 'ltv', [], {}, undefined, ''],
])('%s', (_, metric, loaded, span, back, periods) => {
  const ends = endsBehindGaps(history(metric, ALL, loaded.map(rent)), [wanted('2025Q4', span)], back);
  expect(ends).toEqual(periods.split(' ').filter(Boolean).map(end));
});

test('the latest looks two years back, if it has no figure at all', () => {
  const endsFor = (loaded) =>
    endsBeforeLatest(history('rental_income', ALL, loaded), [wanted('2025Q4', { isLatest: true, months: 12 })]);
  expect(endsFor([])).toEqual(ALL.split(' ').slice(1).map(end));
  expect(endsFor([rent('2025Q4')])).toEqual([]);
});
