import { beforeAll, expect, test } from 'vitest';
import { served } from '../../support/api.ts';
import { report } from '../../support/reports.ts';
import { extract, forFile, newServices } from '../../support/store.ts';

const keyFigures = (ltv) => `
  # Nyckeltal

  ^ | 2025-09-30 | 2024-09-30
  Belåningsgrad, % | ${ltv} | 40
  Antal anställda | 41 | 39

  Belåningsgraden i Norge redovisas inte för sig, eftersom lånen tas upp av moderbolaget.`;

let api;
const ask = async (question, follows) => (await api.post('/ask', { question, follows })).body;

beforeAll(() =>
  forFile(async () => {
    const services = await newServices({ KVARTAL_TIERS: 'layout' });
    await extract(services, report({ more: [keyFigures(47)] }), { source: 'testhus.pdf' });
    await extract(services, report({ company: 'Provgården', rent: '700', lastYear: '650', more: [keyFigures(55)] }));
    await extract(services, report({ company: 'Tystberga', year: 2024, quarter: 2, rent: '500', quarterRent: '260' }));
    api = await served(services);
  }),
);

test.each([
  ['hey whats testhus LTV pls', 'hey what is testhus LTV pls', /47 %/],
  ['belåningsgrad testhus o provgården', 'belåningsgrad testhus och provgården', /47\s%[^]*55\s%/],
  ['tsethus belåningsgard', 'Testhus belåningsgrad', /47\s%[^]*Uppfattat som: "Testhus belåningsgrad"/],
  ['tystberga rental income q2', undefined, /2024Q2: 260 MSEK/],
  ['testhus antal anställda', undefined, /"Antal anställda" 41 \(2025Q3, sida 3\) \[1\]/],
  ['testhus antal anställda q3 2024', undefined, /"Antal anställda" 39 \(2024Q3/],
])('%s', async (question, readAs, answer) => {
  const got = await ask(question);
  expect([got.answered, got.read_as, got.answer]).toEqual([true, readAs, expect.stringMatching(answer)]);
});

test.each(['testhus antal anställda i Norge', 'testhus antal anställda 2019', 'testhus antal anställda tillväxt'])(
  'a printed row does not answer "%s"',
  async (question) => expect((await ask(question)).answer).not.toContain('41'),
);

test('each follow-up builds on the question before, as that was understood', async () => {
  let last = await ask("What was Testhus's rental income Q1-Q3 2025?");
  for (const [question, answer] of [
    ['and for Provgården?', /^Provgården, Rental income.*: 700 MSEK/],
    ['and last year?', /^Provgården, Rental income, 2024Q3.*: 650 MSEK/],
    ['and LTV?', /^Provgården, Loan-to-value ratio, 2024Q3: 40 %/],
    ['Who has the highest LTV?', /^1\. Provgården.*55 %/],
    ['and the lowest?', /^1\. Testhus.*47 %/],
    ['Provgården?', /^Provgården, Loan-to-value ratio, 2025Q3: 55 %/],
    ['och antal anställda?', /^Provgården.*"Antal anställda" 41/],
  ]) {
    last = await ask(question, last.id);
    expect(last.answer).toMatch(answer);
  }
});

test('a whole question builds on nothing, a follow-up drops no word, and an unknown id is refused', async () => {
  const { id } = await ask('Testhus LTV Q3 2024');
  expect(await ask('How did Provgården do?', id)).not.toHaveProperty('read_as');
  expect(await ask('and in Oslo?', id)).toMatchObject({ answered: false, answer: expect.stringContaining('"Oslo"') });
  expect((await api.post('/ask', { question: 'and LTV?', follows: 'none' })).status).toBe(404);
});

test.each([
  ['Testhus belåningsgrad i Norge', 'Testhus Fastigheter Belåningsgrad'],
  ['Testhus rental income 2031', 'Testhus Fastigheter Rental income'],
  ['highest LTV in Norway', 'highest LTV'],
])('"%s" is declined, with a question that has an answer', async (question, suggestion) => {
  expect(await ask(question)).toMatchObject({ answered: false, citations: [], suggestion });
  expect((await ask(suggestion)).answered).toBe(true);
});

test('a declined question comes with the nearest passages', async () => {
  const { passages } = await ask('Testhus belåningsgrad i Norge');
  expect(passages).toContainEqual(expect.objectContaining({ page: 3, quote: expect.stringContaining('moderbolaget') }));
});
