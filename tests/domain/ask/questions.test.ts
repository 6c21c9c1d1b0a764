import { expect, test } from 'vitest';
import { ticksFor } from '../../../domain/display/axis.js';
import { newCompany } from '../../../domain/companies.js';
import { intentOf } from '../../../domain/library/questions.js';
import { catalogue } from '../../support/reading.ts';

const companies = [
  newCompany('Tallkotte Logistik'),
  { ...newCompany('Norrsken Fastigheter'), groups: ['residential'] },
  newCompany('M2 Asset Management'),
];
const read = (question) => intentOf(question, catalogue, companies, '2025-09-30');
const [TALLKOTTE, NORRSKEN, M2] = companies.map(({ id }) => id);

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
  ['Vilket är det största bolaget?', { measures: ['property_value'], series: null }],
  ['Tallkotte NOI growth from 2024', { change: 'between', periods: [{ is_year: true }, { end: null }] }],
  ['Which company is the most levered?', { measures: ['net_debt_to_property_value_pct'], order: 'highest' }],
  ['Vilket bolag är minst belånat?', { measures: ['net_debt_to_property_value_pct'], order: 'lowest' }],
  ['Which company has the highest LTV?', { measures: ['ltv'] }],
  ['Tallkotte leverage', { measures: ['ltv'] }],
  ['Tallkotte comparable LTV', { measures: ['net_debt_to_property_value_pct'] }],
  ['Tallkotte ROE', { measures: ['return_on_equity_pct'] }],
  ['M2 LTV', { companies: [M2] }],
  ['Tallkotte värde per m2', { measures: ['property_value_per_sqm'], companies: [TALLKOTTE] }],
  ['Tallkotte lettable area in m²', { companies: [TALLKOTTE] }],
  ['Tallkotte driftnettotillväxt', { measures: ['net_operating_income'], change: 'year' }],
  ['Tallkotte net debt in percent of property value', { measures: ['net_debt_to_property_value_pct'] }],
  ['Tallkotte value change in percent', { measures: ['property_value_change_pct'], change: null }],
  ['Tallkotte hyresintäkter sista kvartalet 2024', { periods: [{ end: '2024-12-31', months: 3 }] }],
  ['Tallkotte average occupancy H1 2025', { periods: [{ end: '2025-03-31' }, { end: '2025-06-30' }] }],
  ['Tallkottes högsta belåningsgrad de senaste två åren', { series: { step_months: 3, last: 8 } }],
  ['Tallkottes genomsnittliga kapitalbindning', { series: null, aggregate: null }],
  ['Who has a higher LTV than last year?', { change: 'year', order: null, filters: [{ comparison: '>', value: 0 }] }],
])('%s', (question, query) => expect(read(question)).toMatchObject({ route: 'metrics', unused: [], query }));

test.each([
  ['Tallkotte LTV in SEK', ['SEK']],
  ['Tallkotte rental income in SEK and EUR', ['EUR']],
  ['Tallkotte NOI %', ['%']],
  ['Tallkotte cash in percent of equity', ['cash', 'percent', 'of', 'equity']],
  ['Tallkotte debt to equity', ['debt', 'equity']],
  ['Tallkotte residential rental income', ['residential']],
  ['Tallkotte fastighetsvärde utvecklingsfastigheter', ['utvecklingsfastigheter']],
  ['Tallkotte hyresintäkter efter 2024', ['efter', '2024']],
  ['LTV above 50% or ICR below 2', ['or']],
  ['Highest yield and lowest LTV', ['Highest']],
  ['LTV of the largest company', ['largest', 'company']],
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
