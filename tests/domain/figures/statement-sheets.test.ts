import { expect, test } from 'vitest';
import { sheetsOf } from '../../../domain/figures/statement-sheets.js';
import { end, reported } from '../../support/figures.ts';

const column = (period, labels, more) =>
  labels.map((label, position) => ({
    ...{
      statement: 'income',
      report_id: period,
      period_end: end(period),
      basis: 'quarter',
      months: 3,
      origin: 'reported',
    },
    ...{
      label,
      position,
      value: 12e6,
      unit: 'money',
      scale: 1e6,
      decimals: 0,
      section: null,
      is_total: false,
      language: 'sv',
      edition: 1,
      ...more,
    },
  }));
const sheetOf = (lines, span = 'quarter') => sheetsOf(lines.flat(), reported('2024Q4 2025Q1'), span)[0];

test('rows share a line by their labels, and each report keeps its order', () => {
  const { rows } = sheetOf([column('2024Q4', ['Hyror', 'Övrigt', 'Netto']), column('2025Q1', ['HYROR', 'Netto'])]);
  expect(rows.map(({ label, cells }) => `${label} ${cells.filter(Boolean).length}`)).toEqual([
    'HYROR 2',
    'Övrigt 1',
    'Netto 2',
  ]);
});

test('amounts are at the scale of the latest report, with no digit lost', () => {
  const { rows } = sheetOf([column('2024Q4', ['Hyror'], { value: 11_234e3, scale: 1e3 }), column('2025Q1', ['Hyror'])]);
  expect(rows[0].cells.map(({ shown, decimals }) => [shown, decimals])).toEqual([
    [11.234, 3],
    [12, 0],
  ]);
});

test('years show only the columns that end one', () => {
  const lines = [
    column('2024Q4', ['Hyror'], { basis: 'ytd', months: 12 }),
    column('2025Q1', ['Hyror'], { basis: 'ytd' }),
  ];
  expect(sheetOf(lines, 'year').columns.map(({ period_end }) => period_end)).toEqual(['2024-12-31']);
});
