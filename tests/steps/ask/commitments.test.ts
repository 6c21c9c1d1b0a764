import { beforeAll, expect, test } from 'vitest';
import { served } from '../../support/api.ts';
import { loadPromisingCompanies } from '../../support/promising-companies.ts';
import { forFile, newServices } from '../../support/store.ts';

let ask;

beforeAll(() =>
  forFile(async () => {
    const services = await newServices({ KVARTAL_TIERS: 'layout' });
    await loadPromisingCompanies(services);
    const api = await served(services);
    ask = async (question) => (await api.post('/ask', { question })).body;
  }),
);

test('guidance is given with its change, its quote and its page', async () => {
  expect(await ask('testhus guidance 2025')).toMatchObject({
    route: 'metrics',
    answered: true,
    answer:
      'Testhus Fastigheter, 2025Q3. Guidance for 2025, rental income: 1,200 MSEK, raised from 1,150 MSEK; 900 MSEK so far this year (page 3) [1]',
    citations: [{ file: 'Testhus Fastigheter.pdf', page: 3, quote: 'Hyrorna väntas bli 1 200 mkr.', is_pdf: true }],
  });
});

test.each([
  [
    'headroom to covenants testhus',
    /at most 60 %; outcome 48 %, headroom 12 pp, values can fall 20 %.*\n.*rise 200 bp/,
  ],
  ['vad har testhus för finansiella mål', /^[^\n]*Mål, soliditet: minst 35 %; utfall 40 %.*\n.*”Utdelningen ska/],
  ['testhus utdelningspolicy', /^[^\n]*”Utdelningen ska[^\n]*$/],
  ['vad har provgården för kreditbetyg', /^Provgården, 2025Q3\. S&P BB\+, negativa utsikter \(sida 3\) \[1\]$/],
  ['is provgården investment grade', /BB\+, negative outlook; below investment grade/],
  [
    'which companies are investment grade',
    /^Testhus.*Baa2.*\n.*1 of the 2 .*\nNo rating was found in the report of: Tystberga\.$/,
  ],
  ['who has raised guidance', /^Testhus.*raised from.*\n.*1 of the 1 .*\n.*Provgården, Tystberga\.$/],
  ['who has cut guidance', /^Companies that match: 0 of the 1 /],
  ['ltv covenants', /^Provgården.*70 %.*\nTesthus.*60 %.*\nNo covenant \(loan-to-value ratio\) was found/],
])('%s', async (question, answer) => {
  expect(await ask(question)).toMatchObject({ answered: true, answer: expect.stringMatching(answer) });
});

test.each([
  ['tystberga rating', 'No rating was found in the report of Tystberga for 2025Q3.'],
  ['testhus fitch rating', 'No rating (Fitch) was found in the report of Testhus Fastigheter for 2025Q3.'],
  ['testhus guidance 2026', 'No guidance (2026) was found in the loaded reports of Testhus Fastigheter.'],
  ['testhus covenants q1 2025', 'No such report is loaded for Testhus Fastigheter.'],
])('%s is not found, which is not to say that there is none', async (question, answer) => {
  expect(await ask(question)).toMatchObject({ answered: false, answer: expect.stringContaining(answer) });
});
