import { expect, test } from 'vitest';
import { newCompany } from '../../../domain/companies.js';
import { intentOf } from '../../../domain/library/questions.js';
import { catalogue } from '../../support/reading.ts';

const companies = [newCompany('Tallkotte Logistik'), { ...newCompany('Norrsken Fastigheter'), sector: 'offices' }];
const read = (question) => intentOf(question, catalogue, companies, '2025-09-30');
const [TALLKOTTE] = companies.map(({ id }) => id);

test.each([
  ['tallkotte guidance 2026', { subjects: ['guidance'], query: { periods: [{ end: '2026-12-31', is_year: true }] } }],
  ["what are tallkotte's financial targets", { subjects: ['target'], query: { companies: [TALLKOTTE] } }],
  ['tallkotte headroom', { subjects: ['covenant', 'target'] }],
  ['how far can values fall before Tallkotte breaches its covenants?', { subjects: ['covenant'] }],
  ['Tallkottes soliditetsmål', { subjects: ['target'], query: { measures: ['equity_ratio'] } }],
  ['ltv covenant for the office companies', { query: { measures: ['ltv'], groups: ['offices'] } }],
  ['Vilka har höjt prognosen?', { subjects: ['guidance'], moves: ['raised'] }],
  ['Vilka bolag är inte investment grade?', { subjects: ['rating'], grade: 'high_yield' }],
  ["Tallkotte's S&P rating and outlook", { subjects: ['rating'], agencies: ['sp'] }],
  ["Moody's ratings except Tallkotte", { agencies: ['moodys'], query: { excluded: [TALLKOTTE] } }],
])('%s', (question, commitments) => expect(read(question)).toMatchObject({ route: 'metrics', commitments }));

test.each([
  'Tallkotte climate targets',
  'Tallkottes klimatmål',
  'Why did Tallkotte cut its guidance?',
  'Tallkotte bond rating',
  'Tallkotte LTV rating',
  'Tallkotte covenants 2024 and 2025',
  'Who has an LTV covenant above 60%?',
  'Vonovia rating',
  'What is a covenant?',
  'Tallkotte LTV',
])('"%s" is not read as less than it asks', (question) => expect(read(question).commitments).toBeUndefined());

test.each(['tallkotte kreditbetyg', 'tallkotte prognos', 'tallkotte kovenanter'])('"%s" is Swedish', (question) =>
  expect(read(question).language).toBe('sv'),
);
