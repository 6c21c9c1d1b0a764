// Model services that differ from the usual, or fail.
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createTracer } from '../../adapters/create-tracer.js';
import { createHttp } from '../../adapters/http.js';
import { createLlm, WEB_SEARCH } from '../../adapters/openai.js';
import { parseSettings } from '../../adapters/settings.js';
import { ingestDirectly } from '../../functions/run-directly.js';
import { searchLibrary } from '../../steps/library/search.js';
import { askModel } from '../../steps/llm/ask-model.js';
import { storeFile } from '../../steps/read/files.js';
import { apiError, langfuse, openAi, proxyTo, serve } from '../support/servers.ts';
import { newServices, query } from '../support/store.ts';

const schema = z.object({ answer: z.string() });
const REQUEST = {
  model: 'any',
  instructions: 'Answer.',
  name: 'test',
  schema,
  maxOutputTokens: 50,
  input: [{ role: 'user', content: [{ type: 'input_text', text: '{}' }] }],
};
const message = (text, phase) => ({ type: 'message', phase, content: [{ type: 'output_text', text }] });
const modelsAt = (url, more) => createLlm(parseSettings({ OPENAI_API_KEY: 'key', OPENAI_BASE_URL: url, ...more }));

test('only the final message counts, without its citation markers, and only searches are billed', async () => {
  const output = [
    message('Let me look.', 'commentary'),
    { type: 'web_search_call' },
    { type: 'web_search_call', action: { type: 'open_page', url: 'https://a.test' } },
    message('{"answer":"Ja \ue200cite\ue202turn0\ue201"}', 'final_answer'),
  ];
  const { url } = await serve(() => ({ output }));
  expect(await modelsAt(url).respond(REQUEST)).toMatchObject({
    text: '{"answer":"Ja"}',
    sources: ['https://a.test'],
    usage: { searches: 1 },
  });
});

test('a model that does not reason is asked again without it, and then always so', async () => {
  const server = await serve(({ json }) =>
    json.reasoning ? apiError(400, "Unsupported parameter: 'reasoning.effort'") : { output: [message('{}')] },
  );
  const models = modelsAt(server.url);
  expect([(await models.respond(REQUEST)).text, (await models.respond(REQUEST)).text, server.requests.length]).toEqual([
    '{}',
    '{}',
    3,
  ]);
});

test('a server with only /chat/completions does all but web search', async () => {
  const { url } = await serve(({ path, json }) =>
    path === '/chat/completions' && json.response_format.json_schema.strict
      ? { choices: [{ message: { content: '```json\n{"answer":"Ja"}```' } }] }
      : undefined,
  );
  const models = modelsAt(url);
  expect(JSON.parse((await models.respond(REQUEST)).text)).toEqual({ answer: 'Ja' });
  await expect(models.respond({ ...REQUEST, tools: [WEB_SEARCH] })).rejects.toThrow('Web search needs');
});

test.each([
  ['<think>Is it {a}?</think>\n```json\n{"answer":"Ja"}\n```', 9, { ending: 'done', text: '{"answer":"Ja"}' }],
  ['Hm.</think>{"answer":"Ja"}', 9, { ending: 'done', text: '{"answer":"Ja"}' }],
  ['Here it is:\n```\n{"answer":"Ja"}\n```\nAnything else?', 9, { ending: 'done', text: '{"answer":"Ja"}' }],
  ['{"answer":"</think> ```"}', 9, { ending: 'done', text: '{"answer":"</think> ```"}' }],
  ['{"answer":"J', 9, { ending: 'truncated' }],
  ['<think>Let me', 9, { ending: 'truncated' }],
  ['', 50, { ending: 'truncated' }],
])("a local model's %j of %i tokens is read as %j", async (text, output_tokens, expected) => {
  const { url } = await serve(() => ({
    status: 200,
    body: { status: 'completed', output: [message(text)], usage: { output_tokens } },
  }));
  expect(await modelsAt(url).respond(REQUEST)).toMatchObject(expected);
});

test('an unknown model, a forbidden request and a full context are named, and change nothing for the next call', async () => {
  const refusal = (status, text) => ({ status, body: { error: { message: text, code: null } } });
  const refusals = {
    typo: refusal(404, "model 'typo' not found"),
    lost: { status: 404 },
    barred: refusal(403, 'Country not supported'),
    small: refusal(400, 'the request exceeds the available context size'),
  };
  const server = await serve(({ json }) => refusals[json.model] ?? { output: [message('{}')] });
  const models = modelsAt(server.url);
  const ask = (model) => models.respond({ ...REQUEST, model });
  await expect(ask('typo')).rejects.toThrow('typo is retired or unknown');
  await expect(ask('lost')).rejects.toThrow('404');
  await expect(ask('barred')).rejects.toThrow('forbids the request: 403 Country not supported');
  await expect(ask('small')).rejects.toThrow('too long');
  delete refusals.lost;
  expect([(await ask('lost')).text, server.paths().at(-1)]).toEqual(['{}', '/responses']);
});

test("an answer that does not parse is not kept, and a day's spending is capped across runs", async () => {
  const model = await openAi((_, count) => (count === 1 ? { wrong: true } : { answer: 'Ja' }));
  const services = await newServices({ ...model.env, KVARTAL_MAX_DAILY_COST_USD: '0.002' });
  const ask = (runId, data = {}) =>
    askModel(services, { runId, tier: 'answer' }, { name: 'test', instructions: 'Answer.', data, schema });
  await expect(ask('a')).rejects.toThrow('did not fit');
  expect([await query(services, 'select response from raw.model_calls'), (await ask('b')).answer]).toEqual([
    [{ response: null }],
    { answer: 'Ja' },
  ]);
  await expect(ask('c', { other: true })).rejects.toThrow('KVARTAL_MAX_DAILY_COST_USD');
});

test("chunks are cut to an embedding server's limit, and search goes by words when it is down", async () => {
  let isDown = false;
  const { url } = await serve(({ json: { input } }) =>
    isDown
      ? { status: 503 }
      : input.some((text) => text.length > 200)
        ? { status: 413 }
        : { data: input.map((_, index) => ({ index, embedding: [1, 0, 0] })) },
  );
  const services = await newServices({ KVARTAL_EMBEDDING_URL: url, KVARTAL_EMBEDDING_MODEL: 'small' });
  const text = Buffer.from(`${'Räntan på lånet är bunden. '.repeat(30)}Hyresgästen flyttar.`);
  expect((await ingestDirectly(services, { filename: 'a.txt' }, () => storeFile(services, text))).chunks).toBe(2);
  isDown = true;
  expect((await searchLibrary(services, { query: 'hyresgästen' }))[0].text).toContain('flyttar');
});

test('a refusal by Langfuse is told', async () => {
  const warnings = new Set();
  const tracer = await createTracer(
    parseSettings({ ...(await langfuse()).env, LANGFUSE_SECRET_KEY: 'wrong' }),
    (text) => warnings.add(text),
  );
  await tracer.span({ id: 'a', name: 'a' }, 'a', async () => 1);
  await tracer.close();
  expect([...warnings]).toEqual([expect.stringContaining('Langfuse refused')]);
});

test("Langfuse gets the SDK's headers, a span again after a rate limit, and a loss is told", async () => {
  let refusals = 1;
  const server = await serve(() => (refusals-- > 0 ? { status: 429, headers: { 'retry-after': '0' } } : {}));
  const warnings = [];
  const keys = { LANGFUSE_PUBLIC_KEY: 'pk', LANGFUSE_SECRET_KEY: 'sk', LANGFUSE_BASE_URL: server.url };
  const tracer = await createTracer(parseSettings(keys), (text) => warnings.push(text));
  await tracer.span({ id: 'a', name: 'a' }, 'a', async () => 1);
  await expect.poll(() => server.requests, { timeout: 60_000 }).toHaveLength(2);
  expect([server.requests[1].json, warnings]).toEqual([server.requests[0].json, []]);
  expect(server.requests[1].headers).toMatchObject({
    'x-langfuse-sdk-name': 'javascript',
    'x-langfuse-sdk-version': expect.stringMatching(/^\d+\.\d+/),
  });
  refusals = Infinity;
  await tracer.span({ id: 'a', name: 'a' }, 'b', async () => 1);
  await expect.poll(() => warnings, { timeout: 60_000 }).toEqual([expect.stringContaining('429')]);
});

test('model calls and downloads go through the proxy, which opens no way to a private address', async () => {
  const target = await serve(() => ({ output: [message('{}')] }));
  const proxy = await proxyTo(target.url);
  expect((await modelsAt('http://models.invalid', { HTTP_PROXY: proxy.url }).respond(REQUEST)).text).toBe('{}');
  const clientWith = (more) => createHttp(parseSettings({ HTTP_PROXY: proxy.url, ...more }));
  expect((await clientWith({ KVARTAL_ALLOW_PRIVATE_URLS: 'true' }).get('http://reports.invalid/')).status).toBe(200);
  await expect(clientWith().get('http://intranet/')).rejects.toThrow('private address');
  await expect(modelsAt('https://models.invalid', { HTTP_PROXY: proxy.url }).respond(REQUEST)).rejects.toThrow(
    'Proxy response (502)',
  );
  expect(proxy.asked).toEqual([
    'http://models.invalid/responses',
    'http://reports.invalid/',
    'CONNECT models.invalid:443',
  ]);
  expect(target.requests[0]).toMatchObject({ headers: { authorization: 'Bearer key' }, json: { model: 'any' } });
});
