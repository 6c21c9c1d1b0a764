import { expect, test } from 'vitest';
import { endDate } from '../../../domain/periods.js';
import { blocksOf, headingOf } from '../../../domain/update/headers.js';
import { catalogue } from '../../support/figures.ts';
import { gridOf } from '../../support/grids.ts';

catalogue();
const said = (period) => period && `${endDate(period.end)} ${period.months}`;

test.each([
  ["Q1'25", '2025-03-31 3'],
  ['1Q25', '2025-03-31 3'],
  ['kv1 2025', '2025-03-31 3'],
  ['Kv. 2 -25', '2025-06-30 3'],
  ['Q4 25E', '2025-12-31 3'],
  ['2025Q3', '2025-09-30 3'],
  ['2025 Q3 (E)', '2025-09-30 3'],
  ['H1 19', '2019-06-30 6'],
  ['9M 2025', '2025-09-30 9'],
  ['FY25E', '2025-12-31 12'],
  ['2025e', '2025-12-31 12'],
  ['jul–sep 2025', '2025-09-30 3'],
  ['jan–dec 2024', '2024-12-31 12'],
  ['2025-09-30', '2025-09-30 undefined'],
  ['Sep-25', '2025-09-30 undefined'],
  ['Growth 2025', undefined],
  ['LTM Q3 2025', undefined],
  ['Q3 25 consensus', undefined],
  ['Q3 2025 y/y', undefined],
  ['Rents', undefined],
])('the header %s is %s', (value, expected) => {
  expect(said(headingOf({ value }))).toBe(expected);
});

const columnsOf = (...rows) => blocksOf(gridOf(rows)).map(({ columns }) => columns.map(said));

test('a year stands over its quarters', () => {
  expect(columnsOf([null, 2024, null, 2025], [null, 'Q3', 'Q4', 'Q1'], ['Rent', 1, 2, 3])).toEqual([
    ['2024-09-30 3', '2024-12-31 3', '2025-03-31 3'],
  ]);
});

test('amounts that look like years are no header', () => {
  expect(columnsOf([null, 'Q1 25', 'Q2 25'], ['Debt', 2011, 2034], ['Cash', 5, 6])).toHaveLength(1);
});

test('a period that has two columns side by side has none to write', () => {
  expect(columnsOf([null, 'Q1 25', 'Q2 25', 'Q3 25E', 'Q3 25A'], ['Rent', 1, 2, 3])).toEqual([
    ['2025-03-31 3', '2025-06-30 3'],
  ]);
});
