import { beforeAll, expect, test } from 'vitest';
import { templateOf } from '../../../steps/figures/template.js';
import { correctFigure, undoCorrection } from '../../../steps/review/corrections.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { served } from '../../support/api.ts';
import { pdfOf } from '../../support/pdf.ts';
import { extract, forFile, newServices, query } from '../../support/store.ts';
import { templateFormulas } from '../../support/template.ts';

// Last year's net operating income is misprinted: its rows give 1 593.
const INCOME = `
  # Koncernens resultaträkning

  ^Mkr | jul–sep 2025 | jul–sep 2024 | jan–sep 2025 | jan–sep 2024
  Hyresintäkter | 2 431 | 2 287 | 7 210 | 6 790
  Fastighetskostnader | –712 | –494 | –2 180 | –2 075
  Driftsöverskott | 1 719 | 1 593 | 5 030 | 4 715
  Central administration | –84 | –79 | –251 | –236
  Övriga rörelseintäkter | 17 | 12 | 45 | 38
  Räntekostnader | –523 | –501 | –1 560 | –1 490
  Förvaltningsresultat | 1 129 | 1 025 | 3 264 | 3 027
  Resultat från intressebolag | 66 | 41 | 172 | 133
  Värdeförändringar fastigheter | 310 | –120 | 845 | –410
  Resultat före skatt | 1 505 | 946 | 4 281 | 2 750
  Skatt | –246 | –225 | –880 | –566
  Periodens resultat | 1 259 | 721 | 3 401 | 2 184`;
const BALANCE = `
  # Koncernens balansräkning

  ^Mkr | 2025-09-30 | 2024-09-30
  Förvaltningsfastigheter | 91 130 | 87 210
  Goodwill | 420 | 435
  Kundfordringar | 215 | 190
  Likvida medel | 1 440 | 1 220
  Summa tillgångar | 93 205 | 89 055
  Eget kapital | 40 270 | 39 150
  Långfristiga räntebärande skulder | 45 300 | 43 110
  Kortfristiga räntebärande skulder | 6 640 | 5 880
  Övriga skulder | 995 | 915
  Summa eget kapital och skulder | 93 205 | 89 055`;

let services, company_id;
beforeAll(() =>
  forFile(async () => {
    services = await newServices();
    await extract(services, pdfOf([INCOME, BALANCE]));
    [{ company_id }] = await query(services, 'select company_id from raw.reports');
  }),
);

/** The filled cells of a period's quarter and balance sheet, by their lines. */
async function cellsOf(end = '2025-09-30') {
  const sheets = await templateOf(services, company_id, 'quarter', true);
  return Object.fromEntries(
    sheets.flatMap(({ columns, rows }) => {
      const column = columns.findIndex(({ period_end }) => period_end === end);
      return rows.filter(({ cells }) => cells[column]).map(({ line, cells }) => [line, cells[column]]);
    }),
  );
}
const millions = (cells) => Object.fromEntries(Object.entries(cells).map(([line, { value }]) => [line, value / 1e6]));
const rowsOf = ({ printed_rows }) => printed_rows.map(({ label, value, page }) => [label, value / 1e6, page]);

test('every line shows a metric that exists', () => {
  const { template, metrics } = services.catalogue;
  expect(template.filter(({ metric }) => metric && !metrics.some(({ key }) => key === metric))).toEqual([]);
});

test('lines stand in the section that prints them, and what was not found stays in other', async () => {
  const cells = await cellsOf();
  expect(millions(cells)).toEqual({
    ...{ rental_income: 2431, property_expenses: -712, other_operations: 0, net_operating_income: 1719 },
    ...{ central_administration: -84, interest_expense: -523, other_management: 17 },
    income_from_property_management: 1129,
    ...{ associates_after_management: 66, property_value_change: 310, other_before_tax: 0, profit_before_tax: 1505 },
    ...{ other_net_profit: -246, net_profit: 1259 },
    ...{ property_value: 91_130, cash: 1440, other_assets: 635, total_assets: 93_205 },
    ...{ other_equity: 40_270, total_equity: 40_270 },
    ...{ interest_bearing_debt: 51_940, short_term_debt: 6640, other_liabilities: 995 },
    total_equity_and_liabilities: 93_205,
  });
  expect([cells.interest_expense.is_summed, cells.short_term_debt.is_summed]).toEqual([true, false]);
  expect(rowsOf(cells.other_assets)).toEqual([
    ['Goodwill', 420, 3],
    ['Kundfordringar', 215, 3],
  ]);
  expect(rowsOf(cells.interest_bearing_debt)).toEqual([
    ['Långfristiga räntebärande skulder', 45_300, 3],
    ['Kortfristiga räntebärande skulder', 6640, 3],
  ]);
});

test('a column that does not add up says so, and gets no other and no formulas', async () => {
  const api = await served(services);
  const response = await fetch(`${api.url}/api/v1/companies/${company_id}/template?comparatives=true`);
  const [{ columns, rows }] = await response.json();
  expect(columns.map(({ is_proved }) => is_proved)).toEqual([false, true]);
  expect(rows.filter(({ role, cells }) => role === 'other' && cells[0])).toEqual([]);
  expect(millions(await cellsOf('2024-09-30'))).toMatchObject({ net_profit: 721, other_assets: 625 });

  const formulas = (await templateFormulas(services, company_id)).filter(({ sheet }) => sheet === 'Template income');
  expect(formulas.map(({ address, formula, stored, sum }) => [address, formula, stored, sum])).toEqual([
    ['C6', 'SUM(C3,C4,C5)', 1719, 1719],
    ['C12', 'SUM(C6,C7,C10,C11)', 1129, 1129],
    ['C19', 'SUM(C12,C13,C14,C18)', 1505, 1505],
    ['C23', 'SUM(C19,C22)', 1259, 1259],
  ]);
});

test('a correction shows in its line, and other takes up the difference', async () => {
  const before = await cellsOf();
  const keyOf = (metric, basis) => ({ company_id, period_end: '2025-09-30', metric, basis });
  const decisions = [
    [keyOf('cash', 'instant'), { action: 'set', value: '1 500 Mkr' }],
    [keyOf('property_value_change', 'quarter'), { action: 'not_reported' }],
    [keyOf('profit_before_tax', 'quarter'), { action: 'not_reported' }],
  ];
  for (const [key, decision] of decisions) await correctFigure(services, key, decision);
  await buildMarts(services);
  const cells = await cellsOf();
  expect(millions(cells)).toMatchObject({ cash: 1500, other_assets: 575, total_assets: 93_205 });
  expect(cells.cash.origin).toBe('corrected');
  expect(rowsOf(cells.other_assets).slice(2)).toEqual([
    ['Likvida medel', 1440, 3],
    ['Cash and cash equivalents', -1500, undefined],
  ]);
  // With no total before tax, its section runs on to net profit.
  expect([cells.property_value_change, cells.other_before_tax, cells.profit_before_tax].filter(Boolean)).toEqual([]);
  expect(rowsOf(cells.other_net_profit).map(([, value]) => value)).toEqual([310, -246]);
  expect(millions(cells).other_net_profit).toBe(64);

  for (const [key] of decisions) await undoCorrection(services, key);
  await buildMarts(services);
  expect(await cellsOf()).toEqual(before);
});
