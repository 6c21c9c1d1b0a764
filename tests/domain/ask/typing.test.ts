import { expect, test } from 'vitest';
import { overallLines } from '../../../domain/ask/overall-verdict.js';
import { withSlangWrittenOut, withTyposMended } from '../../../domain/ask/respell.js';
import { newCompany } from '../../../domain/companies.js';
import { intentOf } from '../../../domain/library/questions.js';
import { catalogue } from '../../support/reading.ts';

const companies = ['Tallkotte Logistik', 'Norrsken', 'Norrsten'].map((name) => newCompany(name));
const read = (question) => intentOf(question, catalogue, companies, '2025-09-30');
const mended = (word) => withTyposMended(word, [word], { catalogue, companies });

test.each([
  ['ocupancy', 'occupancy'],
  ['equtiy', 'equity'],
  ['talkotte', 'Tallkotte'],
  ['hyresintäker', 'hyresintäkter'],
])('%s is a slip for %s', (typed, word) => expect(mended(typed)).toBe(word));

test.each(['gross', 'lease', 'bonds', 'ground', 'orealiserade', 'norrsen', 'Norway', 'adjusted'])(
  '%s is left as it is',
  (word) => expect(mended(word)).toBe(word),
);

test('only words that were not understood are written out, and no lone capital', () => {
  expect(withSlangWrittenOut('prop mgmt 2026 E', ['mgmt', 'E'])).toBe('prop management 2026 E');
});

test.each([
  ['Tallkotte ICR if rates go up 100bp', { measures: ['interest_coverage_after_100bp'] }],
  ['Tallkotte 12m maturities', { measures: ['debt_due_12m'], breakdown: null, periods: [] }],
  ['hur mycket förfaller för Tallkotte nästa år', { breakdown: { kind: 'debt_maturity', member: '2026' } }],
  ['Tallkotte largest tenants and share of rent', { measures: [], breakdown: { kind: 'tenant' } }],
  ['Tallkotte P/NAV', { measures: ['nrv_discount_pct'] }],
])('%s', (question, query) => expect(read(question)).toMatchObject({ route: 'metrics', unused: [], query }));

test.each([
  'Tallkotte ICR if rates go up 200bp',
  'Tallkotte NOI if rates go up 100bp',
  'lowest P/NAV',
  'Tallkotte bonds due 2026',
  'Tallkotte capex need',
])('"%s" has words left over', (question) => expect(read(question).unused).not.toEqual([]));

test('the definition that a company uses is a definition', () => {
  expect(read('which LTV definition does Tallkotte use').isDefinition).toBe(true);
});

test.each([
  [['beat', 'in_line', 'no_outcome'], ['Overall: a beat (1 better, 0 worse, 1 in line).']],
  [['beat', 'beat', 'miss'], ['Overall: mixed (2 better, 1 worse, 0 in line).']],
  [['miss', 'above'], []],
])('the verdict on %s', (verdicts, lines) =>
  expect(overallLines({ deviations: verdicts.map((verdict) => ({ verdict })) }, 'en')).toEqual(lines),
);
