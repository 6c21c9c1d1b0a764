import { expect, test } from 'vitest';
import { served } from '../../support/api.ts';
import { report } from '../../support/reports.ts';
import { apiError, langfuse, openAi } from '../../support/servers.ts';
import { extract, newServices } from '../../support/store.ts';

const WHY = 'Belåningsgraden steg eftersom bolaget förvärvade ett köpcentrum i Umeå.';
const withLtv = (ltv) =>
  `# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nBelåningsgrad, % | ${ltv} | 40\nAntal anställda | 41 | 39`;

async function setUp(env) {
  const services = await newServices({ KVARTAL_TIERS: 'layout', ...env });
  await extract(services, report({ more: [withLtv(47), `# Vd har ordet\n\n${WHY}`] }), { source: 'testhus.pdf' });
  await extract(services, report({ company: 'Provgården', more: [withLtv(55)] }), { source: 'prov.pdf' });
  const api = await served(services);
  return { services, api, ask: async (question) => (await api.post('/ask', { question })).body };
}

test('with no key, figures come from the mart and the rest as cited passages', async () => {
  const { ask, api } = await setUp();
  expect(await ask('Vad var Testhus belåningsgrad Q3 2025?')).toMatchObject({
    route: 'metrics',
    answer: expect.stringMatching(/47(,0)?\s%/),
    citations: [{ file: 'testhus.pdf', page: 3 }],
  });
  expect((await ask('which company has the highest LTV?')).answer).toMatch(/Provgården[^]*55[^]*Testhus[^]*47/);
  expect(await ask('What was the LTV of Testhus in Q1 2019?')).toMatchObject({ answered: false, citations: [] });
  const why = await ask('Varför steg Testhus belåningsgrad?');
  expect([why.route, why.citations[0]]).toMatchObject([
    'knowledge',
    { page: 4, quote: expect.stringContaining('köpcentrum') },
  ]);
  const summary = await ask('Sammanfatta Testhus delårsrapport Q3 2025');
  expect([summary.route, summary.citations.map(({ page }) => page)]).toEqual(['summary', [1, 2, 3, 4]]);
  expect(await ask('Zebras in Botswana?')).toMatchObject({ answered: false });
  for (const question of [
    'Varför steg Vonovias belåningsgrad?',
    'Varför steg Balders belåningsgrad?',
    'Varför steg zebrorna?',
  ])
    expect(await ask(question)).toMatchObject({ answered: false, citations: [] });
  expect((await api.post('/search', { query: 'zebror i Botswana' })).body).toEqual([]);
});

const routed = (tool, answer) => (call, count) =>
  call.name === 'route' ? { tool, query: null, is_definition: false, unused_words: [] } : answer(call, count);
const citing = (quote, { passages }) => ({
  has_enough_information: true,
  answer: 'Ett förvärv [1].',
  citations: [{ passage: passages.findIndex(({ text }) => text.includes('köpcentrum')), quote }],
});

test("a model's citation must be in what was retrieved; the question is a trace that takes feedback", async () => {
  const collector = await langfuse();
  const model = await openAi(
    routed('knowledge', ({ data }, count) =>
      citing(count === 2 ? 'sålde ett hotell' : 'förvärvade ett köpcentrum', data),
    ),
  );
  const { ask, api } = await setUp({ ...model.env, ...collector.env });
  const answer = await ask('Varför steg belåningsgraden?');
  expect([answer.citations, model.calls.length, answer.cost_usd > 0]).toMatchObject([
    [{ file: 'testhus.pdf', page: 4, quote: 'förvärvade ett köpcentrum' }],
    3,
    true,
  ]);
  await api.post(`/ask/${answer.id}/feedback`, { good: true });
  const score = collector.requests.find((request) => request.path === '/api/public/scores').json;
  await expect
    .poll(() =>
      collector
        .spans()
        .filter(({ traceId }) => traceId === score.traceId)
        .map(({ name }) => name),
    )
    .toEqual(expect.arrayContaining(['route', 'knowledge']));
});

test.each([
  [
    'an answer that keeps inventing quotes is withheld',
    routed('knowledge', ({ data }) => citing('sålde ett hotell', data)),
    { answered: false },
  ],
  [
    'a web answer stands only on pages that were opened',
    routed('web', () => ({
      answer: 'Ja.',
      source_urls: ['https://a.test/', 'https://b.test/'],
      sources: ['https://a.test/'],
    })),
    { citations: [{ url: 'https://a.test/' }] },
  ],
  [
    'a failing model leaves the answer that needs none',
    () => apiError(429, 'insufficient_quota'),
    { answered: true, notes: expect.arrayContaining([expect.stringContaining('credit')]) },
  ],
])('%s', async (_, reply, expected) => {
  expect(await (await setUp((await openAi(reply)).env)).ask('Varför steg belåningsgraden?')).toMatchObject(expected);
});

test('a model fills the same query, and words that it cannot place make the answer decline', async () => {
  const query = {
    measures: ['ltv'],
    companies: [],
    groups: [],
    excluded: [],
    periods: [],
    series: null,
    change: null,
    order: null,
    limit: null,
    skip: 0,
    aggregate: null,
    filters: [{ measure: 'ltv', comparison: '>', value: 50, company: null, is_change: false }],
  };
  const model = await openAi(({ data }) => ({
    tool: 'metrics',
    query,
    is_definition: false,
    unused_words: data.question.includes('Oslo') ? ['Oslo'] : [],
  }));
  const { ask } = await setUp(model.env);
  const { answer } = await ask('Who owes more than half of what their houses are worth?');
  expect([answer, answer.includes('Testhus')]).toEqual([
    expect.stringMatching(/Provgården.*55[^]*Read as:.*> 50/),
    false,
  ]);
  expect(await ask('And in Oslo?')).toMatchObject({ answered: false, answer: expect.stringContaining('"Oslo"') });
});
