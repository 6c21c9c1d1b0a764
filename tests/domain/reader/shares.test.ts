import { expect, test } from 'vitest';
import { parseTypedValue } from '../../../domain/input/typed-values.js';
import { endDate } from '../../../domain/periods.js';
import { catalogue, read } from '../../support/reading.ts';

const DATES = '^ | 2025-09-30 | 2024-09-30';
const twice = (rows) =>
  Object.entries(rows)
    .map(([label, cell]) => `${label} | ${cell} | ${cell}`)
    .join('\n');
const table = (rows) => `${DATES}\n${twice(rows)}`;

test.each([
  [
    'a row for each class',
    table({ 'Antal utestående A-aktier': '2 000 000', 'Antal utestående B-aktier': '9 000 000' }),
    11e6,
  ],
  [
    'thousands, in English',
    table({ 'Number of Class A shares, thousands': '2 000', 'Number of Class B shares, thousands': '9 000' }),
    11e6,
  ],
  [
    'a total of ordinary shares that holds class D',
    table({
      'Stamaktier serie A': '2 000 000',
      'Stamaktier serie B': '9 000 000',
      'Stamaktier serie D': '4 000 000',
      'Totalt antal utestående stamaktier': '15 000 000',
    }),
    11e6,
    { counts_class_d: 4e6 },
  ],
  [
    'one ordinary class that a total proves',
    table({ 'B-aktier': '9 000 000', Preferensaktier: '500 000', 'Totalt antal aktier': '9 500 000' }),
    9e6,
    { counts_preference_shares: 5e5 },
  ],
  [
    'shares beside votes',
    '^Aktieslag | Antal aktier | Antal röster\nSerie A | 2 000 000 | 20 000 000\nSerie B | 9 000 000 | 9 000 000\nSerie D | 4 000 000 | 4 000 000\nTotalt | 15 000 000 | 33 000 000',
    11e6,
    { counts_class_d: 4e6 },
  ],
  [
    'a sentence',
    'Antalet utestående aktier uppgick till 15 000 000, varav 2 000 000 stamaktier av serie A, 9 000 000 stamaktier av serie B och 4 000 000 stamaktier av serie D.',
    11e6,
    { counts_class_d: 4e6 },
  ],
  ['one class alone', table({ 'Antal utestående B-aktier': '9 000 000', 'Soliditet, %': '41' }), undefined],
  [
    'averages',
    table({ 'Genomsnittligt antal A-aktier': '2 000 000', 'Genomsnittligt antal B-aktier': '9 000 000' }),
    undefined,
  ],
  ['votes', table({ 'Antal röster A-aktier': '20 000 000', 'Antal röster B-aktier': '9 000 000' }), undefined],
  [
    'classes that fall short of their total',
    table({ 'A-aktier': '2 000 000', 'B-aktier': '9 000 000', Totalt: '15 000 000' }),
    undefined,
  ],
  ["an owner's holding", 'Ordföranden äger 200 000 A-aktier och 900 000 B-aktier.', undefined],
])('the ordinary shares of %s', async (_name, text, ordinary, others = {}) => {
  const { values, candidates } = await read(`# Aktien\n\n${text}`);
  const counted = candidates.filter(({ reason }) => reason.code.startsWith('counts_'));
  expect([
    values.shares_outstanding,
    Object.fromEntries(counted.map(({ reason, value }) => [reason.code, value])),
  ]).toEqual([ordinary, others]);
});

test.each([
  ['Preferensaktien är noterad på First North. Stängningskursen den 30 september 2025 var 310,00 kr.', undefined],
  ['The preference share is listed. The share price at the end of the period was SEK 310.00.', undefined],
  [`# Stamaktie av serie D\n\n${table({ 'Börskurs, kr': '30,00', 'Soliditet, %': '40' })}`, undefined],
  ['Preferensaktien är onoterad. B-aktien är noterad. Stängningskursen den 30 september 2025 var 52,00 kr.', 52],
  ['The ordinary and preference shares are listed. The share price at the end of the period was SEK 52.00.', 52],
])("the ordinary share's price in %j is %s", async (text, price) =>
  expect((await read(text)).values.share_price).toBe(price),
);

const [YEAR_END, FIRST_QUARTER, HALF_YEAR] = [
  'Bokslutskommuniké januari–december 2025',
  'Delårsrapport januari–mars 2025',
  'Delårsrapport januari–juni 2025',
];

test.each([
  [YEAR_END, 'Styrelsen föreslår en utdelning om 3,20 kr per aktie.', '2025'],
  [YEAR_END, 'Styrelsen föreslår årsstämman 2026 en utdelning om 3,20 kr per aktie.', '2025'],
  [YEAR_END, 'The Board proposes a dividend of SEK 3.20 per share, to be paid in April 2026.', '2025'],
  [YEAR_END, 'Årsstämman 2025 beslutade om en utdelning om 3,20 kr per aktie.', '2024'],
  [YEAR_END, 'Beslutad utdelning uppgick till 3,20 kr per aktie.', '2024'],
  [YEAR_END, 'The Annual General Meeting in April 2025 resolved on a dividend of SEK 3.20 per share.', '2024'],
  [
    YEAR_END,
    'Vid årsstämman den 24 april 2025 beslutades om en utdelning på 3,20 kr per aktie för räkenskapsåret 2024.',
    '2024',
  ],
  [
    YEAR_END,
    'Styrelsen föreslår en utdelning om 3,20 kr per aktie, att betalas vid fyra tillfällen med en utdelning om 0,80 kr per aktie.',
    '2025',
  ],
  [
    YEAR_END,
    'Styrelsen föreslår en utdelning om 3,20 kr per stamaktie av serie A och B och en utdelning om 2,00 kr per stamaktie av serie D.',
    '2025',
  ],
  [FIRST_QUARTER, 'Styrelsen föreslår en utdelning om 3,20 kr per aktie.', '2024'],
  [HALF_YEAR, 'Årsstämman beslutade om en utdelning om 3,20 kr per aktie.', '2024'],
  [HALF_YEAR, 'Utdelningen för 2024 uppgick till 3,20 kr per aktie.', '2024'],
  [
    YEAR_END,
    '^ | 2025\nBeslutad utdelning per aktie, kr | 3,00\nFöreslagen utdelning per aktie, kr | 3,20\nSoliditet, % | 41',
    '2025',
  ],
])('%s: "%s" is for %s', async (title, text, year) => {
  const { candidates } = await read(`# Aktien\n\n${text}`, { title });
  const dividends = candidates.filter(({ metric }) => metric.key === 'dividend_per_share');
  expect(dividends.filter(({ accepted }) => accepted).map(({ value, end }) => [value, endDate(end)])).toEqual([
    [3.2, `${year}-12-31`],
  ]);
});

test.each([
  'Styrelsen föreslår en utdelning om 2,00 kr per stamaktie av serie D.',
  'Styrelsen föreslår en utdelning om 20,00 kr per preferensaktie.',
  'Styrelsen föreslår en utdelning om 0,80 kr per aktie och kvartal.',
  'En extra bolagsstämma beslutade om en utdelning om 5,00 kr per aktie.',
])('"%s" is not the ordinary dividend', async (text) => {
  const { candidates } = await read(`# Aktien\n\n${text}`, { title: YEAR_END });
  expect(candidates.filter(({ accepted, metric }) => accepted && metric.key === 'dividend_per_share')).toEqual([]);
});

test.each([
  ['Årsstämman avseende räkenskapsåret 2024 hölls den 6 maj 2025. Stämman beslutade följande:', ['2024-12-31']],
  ['Årsstämman 2025 beslutade följande:', ['2024-12-31']],
  ['En extra bolagsstämma beslutade följande:', []],
])('a dividend in a list under "%s" is for %j', async (opening, years) => {
  const list = ['Omval av styrelsen.', 'Utdelning av 3,20 kr per aktie.'].map((text) => `• ${text}`).join('\n\n');
  const { candidates } = await read(`# Bolagsstämma\n\n${opening}\n\n${list}`, { title: YEAR_END });
  const dividends = candidates.filter(({ metric }) => metric.key === 'dividend_per_share');
  expect(dividends).toHaveLength(1);
  expect(dividends.filter(({ accepted }) => accepted).map(({ end }) => endDate(end))).toEqual(years);
});

test("a count at the period's end is read below a heading about averages", async () => {
  const { candidates } = await read(
    [
      DATES,
      'Genomsnittligt antal utestående stamaktier',
      twice({
        'A och B': '8 000 000',
        'Antal utestående stamaktier D vid periodens utgång': '400 000',
        'Genomsnittligt antal utestående stamaktier D': '300 000',
      }),
    ].join('\n'),
  );
  expect(candidates.filter(({ reason }) => reason.code === 'counts_class_d').map(({ value }) => value)).toEqual([
    4e5, 4e5,
  ]);
});

test('an analyst can say that there is no hybrid capital, but not that there are no assets', () => {
  const typed = (key) =>
    parseTypedValue(
      '0',
      catalogue.metrics.find((metric) => metric.key === key),
    );
  expect(typed('hybrid_and_preference_equity').value).toBe(0);
  expect(() => typed('total_assets')).toThrow('not a plausible');
});
