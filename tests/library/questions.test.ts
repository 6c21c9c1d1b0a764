import { expect, test } from 'vitest';
import { ticksFor } from '../../dist/domain/display/axis.js';
import { newCompany } from '../../dist/domain/companies.js';
import { intentOf } from '../../dist/domain/library/questions.js';
import { catalogue } from '../support/reading.ts';

const companies = [
  newCompany('Tallkotte Logistik'),
  { ...newCompany('Norrsken Fastigheter'), groups: ['residential'] },
];
const read = (question) => intentOf(question, catalogue, companies, '2025-09-30');
const [TALLKOTTE, NORRSKEN] = companies.map(({ id }) => id);

test.each([
  [
    'Tallkottes driftnetto Q2',
    { measures: ['net_operating_income'], companies: [TALLKOTTE], periods: [{ end: '2025-06-30', months: 3 }] },
  ],
  ["What is Norsken's vacancy?", { measures: ['vacancy'], companies: [NORRSKEN], periods: [] }],
  ['Norrsken rental income year to date', { periods: [{ end: null, to_date: true }] }],
  ['Top 5 by rental income growth', { change: 'year', order: 'highest', limit: 5 }],
  ['Whose NOI fell the most?', { change: 'year', order: 'lowest' }],
  ['Vilket bolag har bäst belåningsgrad?', { order: 'lowest' }],
  [
    'Which companies have an LTV between 40 and 50%?',
    {
      filters: [
        { comparison: '>=', value: 40 },
        { comparison: '<=', value: 50 },
      ],
    },
  ],
  [
    'Bolag med fastighetsvärde över 2,5 mdkr under 2024',
    { filters: [{ comparison: '>', value: 2.5e9 }], periods: [{ is_year: true }] },
  ],
  ['Median yield of the residential companies', { aggregate: 'median', groups: ['residential'] }],
  ['Highest LTV excluding Tallkotte', { companies: [], excluded: [TALLKOTTE] }],
  ['Who trades at the highest premium?', { measures: ['nrv_discount_pct'], order: 'lowest' }],
  ['Norrskens soliditet de senaste fyra kvartalen', { series: { step_months: 3, last: 4 } }],
])('%s', (question, query) => expect(read(question)).toMatchObject({ route: 'metrics', unused: [], query }));

test.each([
  ["Tallkotte's rental income in Denmark", ['Denmark']],
  ["Norrsken's net profit next year", ['next', 'year']],
  ["Norrsken's adjusted equity ratio", ['adjusted']],
  ['Companies with rental income above 500', ['above', '500']],
  ['Who has the best share price?', ['best']],
])('"%s" is declined for its words', (question, unused) =>
  expect(read(question)).toMatchObject({ route: 'metrics', unused }),
);

test('definitions come from the catalogue, and reasons from passages', () => {
  expect([
    read('Vad betyder soliditet?').isDefinition,
    read('Vad är Norrskens soliditet?').isDefinition,
    read("Why did Norrsken's LTV rise?").route,
  ]).toEqual([true, false, 'knowledge']);
});

test('a small change does not fill an axis, and an amount starts at zero', () => {
  const ticks = ticksFor([1.75, 1.76], false);
  expect([ticks.at(-1) - ticks[0] > 0.5, ticksFor([410, 420], true)[0], ticksFor([97, 99], false).at(-1)]).toEqual([
    true,
    0,
    100,
  ]);
});
