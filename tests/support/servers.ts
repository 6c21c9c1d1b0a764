// Stand-ins on loopback for outside services.
import { once } from 'node:events';
import http from 'node:http';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { lexicalEmbedding } from '../../domain/library/lexical-embedding.js';
import { later } from './store.ts';

/** A server that records its requests. `answer` returns a body, or `{ status, headers, body }`; nothing means 404. */
export async function serve(answer) {
  const requests = [];
  const server = http.createServer(async (request, response) => {
    const raw = Buffer.concat(await request.toArray());
    const url = new URL(request.url, `http://${request.headers.host}`);
    const seen = {
      url,
      path: url.pathname,
      method: request.method,
      headers: request.headers,
      at: Date.now(),
      json: /^[[{]/.test(raw) ? JSON.parse(raw) : undefined,
    };
    requests.push(seen);
    const given = await answer(seen, response);
    if (response.headersSent) return;
    const {
      status = 200,
      headers = {},
      body = '',
    } = given === undefined ? { status: 404 } : typeof given.status === 'number' ? given : { body: given };
    const isJson = typeof body === 'object' && !Buffer.isBuffer(body);
    response
      .writeHead(status, { ...(isJson ? { 'content-type': 'application/json' } : {}), ...headers })
      .end(isJson ? JSON.stringify(body) : body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  later(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  return { url: `http://127.0.0.1:${server.address().port}`, requests, paths: () => requests.map(({ path }) => path) };
}

/** A proxy that leads every host to one loopback server, and records what was asked for. Like Squid, it tunnels only to port 443. */
export async function proxyTo(target) {
  const asked = [];
  const server = http.createServer((request, response) => {
    asked.push(request.url);
    const { method, headers } = request;
    const onward = http.request(target + new URL(request.url).pathname, { method, headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward);
  });
  server.on('connect', ({ url }, client) => {
    asked.push(`CONNECT ${url}`);
    client
      .on('error', () => undefined)
      .end(`HTTP/1.1 ${url.endsWith(':443') ? '502 No TLS here' : '403 Forbidden'}\r\n\r\n`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  later(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  return { url: `http://127.0.0.1:${server.address().port}`, asked };
}

/** A site of fixed pages. A function is called for each request. */
export const site = (pages) =>
  serve((request, response) =>
    typeof pages[request.path] === 'function' ? pages[request.path](request, response) : pages[request.path],
  );

export const apiError = (status, code, headers = {}, type = 'invalid_request_error') => ({
  status,
  headers,
  body: { error: { message: code, code, type } },
});

function assertStrict(schema, depth = 0) {
  if (depth > 10) throw new Error('the schema is more than 10 levels deep');
  if (depth === 0 && schema.type !== 'object') throw new Error('the root of the schema must be an object');
  if (schema.type === 'object' && schema.additionalProperties !== false)
    throw new Error('additionalProperties must be false');
  if (Object.keys(schema.properties ?? {}).some((key) => !schema.required?.includes(key)))
    throw new Error('every property must be required');
  for (const inner of [
    ...Object.values(schema.properties ?? {}),
    ...(schema.anyOf ?? []),
    ...(schema.items ? [schema.items] : []),
  ])
    assertStrict(inner, depth + 1);
}

/** The pixels of a PNG, and how many of them are dark. */
export async function pixelsOf(png) {
  const image = await loadImage(png);
  const pen = createCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const { data, width, height } = pen.getImageData(0, 0, image.width, image.height);
  return { data, width, height, dark: data.filter((value, index) => index % 4 === 1 && value < 120).length };
}

async function checkRequest({ model, input, text, tools = [], temperature, reasoning, tool_choice }) {
  if (temperature !== undefined && reasoning?.effort !== 'none') throw new Error('temperature needs effort none');
  if (model === 'gpt-6.1-sol' && reasoning?.effort === 'none') throw new Error('this model has no effort none');
  if (text && (text.format.type !== 'json_schema' || !text.format.strict))
    throw new Error('the format must be a strict schema');
  for (const schema of [...(text ? [text.format.schema] : []), ...tools.flatMap(({ parameters }) => parameters ?? [])])
    assertStrict(schema);
  const search = tools.find(({ type }) => type.startsWith('web_search'));
  if (search && (search.type !== 'web_search' || search.user_location.country !== 'SE' || tool_choice !== 'required'))
    throw new Error('web search is set up wrongly');
  const calls = input.filter(({ type }) => type === 'function_call');
  if (
    calls.some(
      (call) => !input.some(({ type, call_id }) => type === 'function_call_output' && call_id === call.call_id),
    )
  )
    throw new Error('a tool call has no output');
  const images = input[0].content
    .filter(({ type }) => type === 'input_image')
    .map(({ image_url }) => Buffer.from(image_url.replace(/^data:image\/png;base64,/, ''), 'base64'));
  for (const image of images) if ((await pixelsOf(image)).dark < 200) throw new Error('an image is blank');
  return images;
}

function responseOf(reply, { model }) {
  const { refusal, incomplete, toolCall, sources, ...answer } = reply;
  const content = [
    refusal
      ? { type: 'refusal', refusal }
      : { type: 'output_text', text: incomplete ? '{"fig' : JSON.stringify(answer), annotations: [] },
  ];
  const searches = sources
    ? [
        {
          type: 'web_search_call',
          status: 'completed',
          action: { type: 'search', sources: sources.map((url) => ({ type: 'url', url })) },
        },
      ]
    : [];
  const output = toolCall
    ? [
        {
          type: 'function_call',
          call_id: `call_${Math.random()}`,
          name: 'fetch_page',
          arguments: JSON.stringify(toolCall),
        },
      ]
    : [...searches, { type: 'message', role: 'assistant', content }];
  const usage = { input_tokens: 10_000, input_tokens_details: { cached_tokens: 0 }, output_tokens: 1000 };
  return {
    object: 'response',
    model,
    status: incomplete ? 'incomplete' : 'completed',
    incomplete_details: incomplete ? { reason: incomplete } : null,
    output,
    usage,
  };
}

/**
 * OpenAI's API, which refuses what the real one refuses. `reply` gets `{ name, data, images, body }` and returns the
 * model's answer (with `sources` after a search), `{ refusal }`, `{ incomplete }`, `{ toolCall }` or an `apiError`.
 */
export async function openAi(reply = () => apiError(400, 'unexpected_call'), { dimensions = 512, models = [] } = {}) {
  const calls = [];
  const embedded = [];
  const server = await serve(async ({ path, json: body, headers }) => {
    if (path === '/v1/models') return { object: 'list', data: models };
    if (path === '/v1/embeddings') {
      if (body.input.length > 2048 || body.input.includes('') || body.input.join('').length > 1_200_000)
        return apiError(400, 'invalid_input');
      embedded.push(...body.input);
      const encode = (vector) =>
        body.encoding_format === 'base64' ? Buffer.from(new Float32Array(vector).buffer).toString('base64') : vector;
      return {
        data: body.input
          .map((text, index) => ({ index, embedding: encode(lexicalEmbedding(text).slice(0, dimensions)) }))
          .reverse(),
        usage: { prompt_tokens: 100 },
      };
    }
    if (headers.authorization !== 'Bearer sk-test') return apiError(401, 'invalid_api_key');
    try {
      calls.push({
        name: body.text?.format.name,
        images: await checkRequest(body),
        data: JSON.parse(body.input[0].content[0].text),
        body,
      });
    } catch (error) {
      return apiError(400, error.message);
    }
    const given = await reply(calls.at(-1), calls.length);
    return typeof given.status === 'number' ? given : responseOf(given, body);
  });
  return { ...server, calls, embedded, env: { OPENAI_API_KEY: 'sk-test', OPENAI_BASE_URL: `${server.url}/v1` } };
}

/** A Langfuse collector. `spans` flattens the OTLP that it has been sent. */
export async function langfuse() {
  const server = await serve(({ headers }) =>
    headers.authorization === `Basic ${btoa('pk:sk')}` ? {} : { status: 401 },
  );
  const spans = () =>
    server.requests
      .filter(({ path }) => path === '/api/public/otel/v1/traces')
      .flatMap(({ json }) => json.resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)))
      .map((span) => ({
        ...span,
        attributes: Object.fromEntries(span.attributes.map(({ key, value }) => [key, Object.values(value)[0]])),
      }));
  return {
    ...server,
    spans,
    env: { LANGFUSE_PUBLIC_KEY: 'pk', LANGFUSE_SECRET_KEY: 'sk', LANGFUSE_BASE_URL: server.url },
  };
}
