// The earlier periods that a report prints, and the headings and cells of its statements.
import { describe, expect, test } from 'vitest';
import { endDate } from '../../../domain/periods.js';
import { pageOf } from '../../support/pdf.ts';
import { read } from '../../support/reading.ts';

const ANNUAL = { title: 'Årsredovisning 2025' };

const historyOf = ({ candidates }, key) =>
  Object.fromEntries(
    candidates
      .filter(({ accepted, metric }) => accepted && metric.key === key)
      .map(({ end, basis, value }) => [`${endDate(end)} ${basis}`, value]),
  );

describe('a figure in brackets', () => {
  test.each([
    'Periodens driftnetto uppgick till 590,4 (–551,2) mkr.',
    'Net operating income for the period was SEK 590.4m (SEK -551.2m).',
  ])('is the same period last year: %s', async (sentence) => {
    const reading = await read(sentence);
    expect(historyOf(reading, 'net_operating_income')).toEqual({
      '2025-09-30 ytd': 590.4e6,
      '2024-09-30 ytd': -551.2e6,
    });
    const [own, earlier] = reading.candidates;
    expect(earlier.printed).toMatch(/551.2$/);
    expect(earlier.box[0]).toBeGreaterThan(own.box[0]);
  });

  test.each([
    ['a change', 'Periodens driftnetto uppgick till 590 mkr (+7 %).', 'net_operating_income'],
    ['a year', 'Periodens driftnetto uppgick till 590 mkr (2025).', 'net_operating_income'],
    ['of unknown sign', 'Periodens resultat för januari–september var en förlust på 12 mkr (5).', 'net_profit'],
    ['a balance in an interim report', 'Soliditeten var 41 procent (40).', 'equity_ratio'],
  ])('is not read when it is %s', async (_name, sentence, key) => {
    expect(Object.keys(historyOf(await read(sentence), key))).toEqual([expect.stringMatching(/^2025/)]);
  });

  test('dates a balance at the end of a year', async () => {
    expect(historyOf(await read('Soliditeten var 41 procent (40).', ANNUAL), 'equity_ratio')).toEqual({
      '2025-12-31 instant': 41,
      '2024-12-31 instant': 40,
    });
  });

  test('is not read where the tables show that the report compares with something else', async () => {
    const reading = await read([
      '# Nyckeltal\n\n^Mkr | jul-sep 2025 | jul-sep 2024\nHyresintäkter | 271 | 240\nPeriodens resultat | 88 | 61',
      'Kvartalets hyresintäkter var 271 mkr (268). Kvartalets driftnetto var 196 mkr (190).',
    ]);
    expect(historyOf(reading, 'net_operating_income')).toEqual({ '2025-09-30 quarter': 196e6 });
  });
});

test.each([
  ['Belåningsgrad, %', 'Belåningsgrad fastigheter, %'],
  ['Loan-to-value ratio, %', 'Loan-to-value ratio, property, %'],
])('a row that lost to "%s" gives no history', async (plain, variant) => {
  const reading = await read(
    [
      `# Nyckeltal\n\n^ | 2025 | 2024\n${plain} | 36 | 35\nSoliditet, % | 50 | 51`,
      `# Flerårsöversikt\n\n^ | 2025 | 2024 | 2023\n${variant} | 42 | 41 | 43\nSoliditet, % | 50 | 51 | 48`,
      `# Äldre år\n\n^ | 2022 | 2021\n${variant} | 50 | 45\nSoliditet, % | 44 | 46`,
    ],
    ANNUAL,
  );
  expect(historyOf(reading, 'ltv')).toEqual({ '2025-12-31 instant': 36, '2024-12-31 instant': 35 });
  expect(Object.values(historyOf(reading, 'equity_ratio'))).toEqual([50, 51, 48, 44, 46]);
});

test("a remark on one year's dividend leaves the others theirs", async () => {
  const page =
    '# Data per aktie\n\n^ | 2025 | 2024\nUtdelning per aktie, kr (2025 förslag) | 2,60 | 2,48\nKassaflöde, kr | 8,18 | 8,94';
  expect(historyOf(await read(page, ANNUAL), 'dividend_per_share')).toEqual({
    '2025-12-31 ytd': 2.6,
    '2024-12-31 ytd': 2.48,
  });
});

describe('a balance sheet', () => {
  const source = `# Koncernens balansräkning

    ^Mkr | 2025-09-30 | 2024-09-30 | 2024-12-31
    Förvaltningsfastigheter | 9 120 | 8 500 | 8 710
    Likvida medel | 315 | 277 | 240
    Summa tillgångar | 9 435 | 8 777 | 8 950
    Eget kapital | 4 210 | 3 900 | 3 980
    Långfristiga skulder
    Räntebärande
    Banklån | 4 875 | 4 557 | 4 640
    Kortfristiga skulder
    Räntebärande
    Checkkredit | 200 | 190 | 185
    Leasingskulder | 150 | 130 | 145
    Summa räntebärande kortfristiga skulder | 350 | 320 | 330
    Summa eget kapital och skulder | 9 435 | 8 777 | 8 950`;

  test('keeps every line of a heading', async () => {
    const { lines } = await read(source);
    expect([...new Set(lines.flatMap(({ heading }) => heading ?? []))]).toEqual([
      'Långfristiga skulder › Räntebärande',
      'Kortfristiga skulder › Räntebärande',
    ]);
  });

  test('gives no short-term debt that has leases in it', async () => {
    expect((await read(source)).outcomes.get('short_term_debt')).toBe('unresolved');
  });

  test('has a cell that is set under its line', async () => {
    const page = pageOf(source);
    page.items.find(({ text }) => text === '277').y += page.size * 0.6;
    const cash = (await read(page)).lines.filter(({ label }) => label === 'Likvida medel');
    expect(cash.map(({ value, isProved }) => [value, isProved])).toEqual(
      [315e6, 277e6, 240e6].map((value) => [value, true]),
    );
  });
});

test.each([
  'AB Ekbacken is a listed property company that invests in warehouses.',
  'Ekbacken är ett fastighetsbolag med lager i Mälardalen.',
])('a company may be named only in its text: %s', async (sentence) => {
  expect((await read(sentence, { company: '' })).identity.company).toBe('Ekbacken');
});
