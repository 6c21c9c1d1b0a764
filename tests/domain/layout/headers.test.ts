import { describe, expect, test } from 'vitest';
import { readPeriodPhrase, resolveSpan } from '../../../domain/language/period-phrases.js';
import { endDate, monthOf } from '../../../domain/periods.js';
import { classifyRelease } from '../../../domain/discovery/releases.js';
import { Page } from '../../../scripts/fictional/typeset.mjs';
import { read } from '../../support/reading.ts';

test.each([
  ['Jan 1–Sep 30, 2024', 9],
  ['7–9/2024', 3],
  ['2401-2409', 9],
  ['9M24', 9],
  ['2024:3', 3],
  ['okt 23–sep 24', 12],
  ['okt–sep 23/24', 12],
  ['2023/24 okt–sep', 12],
  ['2023-24 okt–sep', 12],
  ['1 jan 2024-30 sep 2024', 9],
])('the terse header "%s" is %i months to September 2024', (header, months) => {
  const span = resolveSpan(readPeriodPhrase(header), { end: monthOf(2025, 9), monthsIntoYear: 9 });
  expect([endDate(span.end), span.months]).toEqual(['2024-09-30', months]);
});

describe('a broken year named as "2025/26"', () => {
  const income = `# Koncernens resultaträkning

    ^    | 2025/26 | 2024/25 | 2024/25
    ^Mkr | sep–nov | sep–nov | sep–aug
    Hyresintäkter | 112 | 98 | 405
    Driftnetto | 71 | 64 | 259`;
  const balance = `# Koncernens balansräkning

    ^Mkr | 2025-11-30 | 2025-08-31
    Förvaltningsfastigheter | 6 210 | 6 050
    Summa tillgångar | 6 480 | 6 300`;

  test.each([
    ['sep–nov', '2025-11-30', 3],
    ['dec–feb', '2026-02-28', 3],
    ['mar–maj', '2026-05-31', 3],
    ['sep–maj', '2026-05-31', 9],
    ['30 nov', '2025-11-30', undefined],
  ])('"%s" under it ends on %s', (months, end, length) => {
    const span = resolveSpan(readPeriodPhrase(`2025/26 ${months}`), { end: monthOf(2026, 5), monthsIntoYear: 9 });
    expect([endDate(span.end), span.months]).toEqual([end, length]);
  });

  test.each([
    ['Delårsrapport september–november 2025/26', [income, balance]],
    ['Delårsrapport Q1 2025/26, september–november', [income]],
  ])('"%s" is its first quarter', async (title, pages) => {
    const { identity, values } = await read(pages, { title });
    expect(identity.period).toEqual({ end: monthOf(2025, 11), monthsIntoYear: 3 });
    expect(values['rental_income quarter']).toBe(112e6);
  });

  test('a quarter that nothing places in either year is left without a period', async () => {
    const { identity } = await read(income, { title: 'Delårsrapport september–november 2025/26' });
    expect(identity.period).toBeNull();
  });

  test('a release is placed by the day it was published', () => {
    const title = 'Delårsrapport september–november 2025/26';
    expect(classifyRelease({ title, published: '2026-01-20T07:00:00Z' }).periodEnd).toBe('2025-11-30');
  });
});

test('a rolling year on an early page does not make a first quarter a year-end report', async () => {
  const { identity } = await read('## April–mars 2024/2025', { title: 'Delårsrapport januari–mars 2025' });
  expect([identity.type, identity.period.monthsIntoYear]).toEqual(['interim', 3]);
});

test('a column that either of two years may head gives no value', async () => {
  const page = new Page({ width: 760, font: 'embedded' });
  page.text('Koncernens resultaträkning', 40, 60, { size: 15, bold: true });
  const row = (y, label, cells) =>
    [label, ...cells].forEach((text, index) =>
      page.text(text, index ? 240 + index * 60 : 40, y, { align: index ? 'right' : 'left' }),
    );
  // Each year is as wide as the figures under it, so it may begin its columns or end them.
  row(90, '', ['2025', '', '2024', '', '2025']);
  row(102, 'Mkr', ['jan–sep', 'jul–sep', 'jan–sep', 'jul–sep', 'R12']);
  row(118, 'Hyresintäkter', ['3310', '1120', '2980', '1010', '4370']);
  row(130, 'Driftnetto', ['2310', '1040', '2140', '1005', '3080']);
  const { values } = await read([page]);
  expect(values['rental_income ytd']).toBe(3310e6);
  expect(values['rental_income quarter']).toBeUndefined();
});

describe('other reports named on inner pages', () => {
  const income = (...headers) =>
    `# Resultaträkning\n\n^Mkr | ${headers.join(' | ')}\nHyresintäkter | 200 | 190 | 581 | 577\nDriftnetto | 140 | 130 | 411 | 422`;
  const third = income('jul–sep 2025', 'jul–sep 2024', 'jan–sep 2025', 'jan–sep 2024');
  const fourth = income('okt–dec 2025', 'okt–dec 2024', 'jan–dec 2025', 'jan–dec 2024');

  test.each([
    ['Q3 2025', '## Bokslutskommuniké 2025', third, 9],
    ['Januari–september 2025', 'Se årsredovisningen 2024.', third, 9],
    ['2025', '## Delårsrapport januari–mars 2026', fourth, 12],
    ['Bokslutskommuniké', '## 2026', fourth, 12],
  ])('"%s" is not moved by "%s"', async (title, inner, table, months) => {
    const { identity } = await read([inner, table], { title });
    expect(identity.period).toEqual({ end: monthOf(2025, months), monthsIntoYear: months });
  });

  test('a title that the tables have passed gives no period', async () => {
    const { identity } = await read(third, { title: 'Delårsrapport januari–september 2024' });
    expect(identity.period).toBeNull();
  });
});

describe('a header that has lost a part', () => {
  const rentUnder = async (headers, numbers) =>
    (await read([`# Nyckeltal\n\n^Mkr | ${headers}\nHyresintäkter | ${numbers}\nPersonal | 7 | 8 | 9 | 6`])).candidates
      .filter(({ accepted }) => accepted)
      .map(({ printed }) => printed);

  test('names no period when its range has no end, or when it has two years and no months', async () => {
    expect(await rentUnder('jan–sep 2025 | jan– 2024 | 2024 2025 | jan–dec 2023', '386 | 350 | 512 | 440')).toEqual([
      '386',
      '440',
    ]);
  });

  test('gives no flow when several columns have only the same year, even if all but one are empty', async () => {
    expect(await rentUnder('jan–sep 2025 | 2024 | 2024 | 2023', '386 | 350 | – | 440')).toEqual(['386', '440']);
  });
});
