import OpenAI from 'openai';
import { zodTextFormat } from 'openai/helpers/zod';
import { KvartalError, messageOf } from '../domain/errors.js';
import { chatResponse } from './chat-completions.js';
import { retryAfterMs } from './http.js';
import type { ModelRequest, ModelResponse, Tool, Usage } from './llm-types.js';
import { tidied } from './model-text.js';
import { fetchFor } from './proxy.js';
import type { Settings } from './settings.js';

export type * from './llm-types.js';

/** An OpenAI-compatible embeddings API. */
export interface EmbeddingEndpoint {
  url: string;
  model: string;
  apiKey?: string;
}

export interface Llm {
  respond(request: ModelRequest): Promise<ModelResponse>;
  embed(endpoint: EmbeddingEndpoint, texts: string[]): Promise<{ vectors: number[][]; usage: Usage }>;
  /** The models that the key may use, with the date each is shut down, if announced. */
  list(): Promise<{ id: string; shutdown_date?: string | number | null }[]>;
}

/** A web search from Sweden, since the API's default is the United States. */
export const WEB_SEARCH: Tool = { type: 'web_search', user_location: { type: 'approximate', country: 'SE' } };

const CITATION_MARKER = / ?(?:\ue200[^\ue201]*\ue201|\\ue200.*?\\ue201)/gi;
const TOO_LONG = /too (long|large)|context (length|window|size)|max\w* .*(tokens|length|batch)|less than \d+ tokens/i;
const OUT_OF_CREDIT = /insufficient_quota|credit_balance_exhausted|spend_limit_exceeded|usage_limit_exceeded/;
const UNKNOWN_MODEL = /\bmodel\b.*\b(not found|does not exist)|(unknown|no such) model/i;
const MAX_QUOTED = 300;

/** Local servers give this no code. */
const isUnknownModel = ({ code, status, message }: { code?: unknown; status?: unknown; message: string }): boolean =>
  code === 'model_not_found' || (status === 404 && UNKNOWN_MODEL.test(message));

const rootOf = (error: unknown): unknown =>
  error instanceof Error && error.cause instanceof Error ? rootOf(error.cause) : error;

function explain(error: unknown, model: string): KvartalError {
  if (error instanceof KvartalError) return error;
  if (!(error instanceof OpenAI.APIError) || error.status === undefined) {
    return new KvartalError(
      'model_transport',
      `The model service could not be reached: ${messageOf(rootOf(error))}`,
      true,
    );
  }
  const status = error.status as number;
  if (OUT_OF_CREDIT.test(`${error.code} ${error.type}`)) {
    return new KvartalError('model_credit', 'The OpenAI account is out of credit or past its spending limit.');
  }
  if (isUnknownModel(error)) {
    return new KvartalError(
      'model_retired',
      `The model ${model} is retired or unknown. Name a current one in the settings; \`kvartal doctor\` checks them.`,
    );
  }
  if (status === 401) return new KvartalError('model_key', 'The model service refused the API key.');
  if (status === 403)
    return new KvartalError(
      'model_request',
      `The model service, or a proxy on the way, forbids the request: ${error.message
        .replace(/<[^>]*>|\s+/g, ' ')
        .replace(/ +/g, ' ')
        .slice(0, MAX_QUOTED)}`,
    );
  if (status === 413 || (status !== 429 && TOO_LONG.test(error.message)))
    return new KvartalError('model_too_long', `The model service refused the request as too long: ${error.message}`);
  if (status >= 500 || [408, 409, 429].includes(status)) {
    const wait = retryAfterMs((error.headers as Headers | undefined)?.get('retry-after'));
    return new KvartalError(
      'model_transport',
      status === 429 ? 'The model service is rate limiting requests.' : `The model service failed with HTTP ${status}.`,
      true,
      wait,
    );
  }
  return new KvartalError('model_request', `The model service refused the request: ${error.message}`);
}

function responseOf(response: OpenAI.Responses.Response): ModelResponse {
  // Commentary can come before the answer, even under a strict schema.
  const messages = response.output.filter((item) => item.type === 'message');
  const parts = (messages.findLast(({ phase }) => phase === 'final_answer') ?? messages.at(-1))?.content ?? [];
  const searches = response.output.filter((item) => item.type === 'web_search_call');
  const cited = parts
    .flatMap((part) => (part.type === 'output_text' ? (part.annotations ?? []) : []))
    .flatMap((note) => (note.type === 'url_citation' ? note.url : []));
  const consulted = searches.flatMap(({ action }) =>
    action?.type === 'search' ? (action.sources ?? []).map(({ url }) => url) : (action?.url ?? []),
  );
  const reason = response.incomplete_details?.reason;
  const isRefused = reason === 'content_filter' || parts.some((part) => part.type === 'refusal');
  return {
    ending: isRefused ? 'refused' : reason || response.status === 'incomplete' ? 'truncated' : 'done',
    text: parts
      .map((part) => (part.type === 'output_text' ? part.text : part.refusal))
      .join('')
      .replace(CITATION_MARKER, ''),
    toolCalls: response.output.flatMap((item) =>
      item.type === 'function_call' ? { call_id: item.call_id, name: item.name, arguments: item.arguments } : [],
    ),
    sources: [...new Set([...cited, ...consulted])],
    usage: {
      inputTokens: response.usage?.input_tokens ?? 0,
      cachedTokens: response.usage?.input_tokens_details?.cached_tokens ?? 0,
      outputTokens: response.usage?.output_tokens ?? 0,
      searches: searches.filter(({ action }) => (action?.type ?? 'search') === 'search').length,
    },
  };
}

export function createLlm(settings: Settings): Llm {
  // The retry harness owns all retries, so the SDK makes none.
  const clientFor = (baseURL: string, apiKey = 'none') =>
    new OpenAI({ baseURL, apiKey, maxRetries: 0, timeout: 180_000, fetch: fetchFor(settings) });
  const client = clientFor(settings.OPENAI_BASE_URL, settings.OPENAI_API_KEY);
  const failFor = (model: string) => (error: unknown) => Promise.reject(explain(error, model));

  // What a server has refused once is not sent to it again.
  const unreasoning = new Set<string>();
  const chatOnly = new Set<string>();

  /** A model counts as chat only once chat has answered for it, since a 404 can have other causes. */
  async function byChat(request: ModelRequest): Promise<ModelResponse> {
    if (request.tools?.includes(WEB_SEARCH))
      throw new KvartalError('model_request', 'Web search needs the Responses API, which the model service lacks.');
    const response = await chatResponse(client, request);
    chatOnly.add(request.model);
    return response;
  }

  async function respond(request: ModelRequest): Promise<ModelResponse> {
    const { model, instructions, input, schema, name, tools, maxOutputTokens } = request;
    const isSearch = tools?.includes(WEB_SEARCH);
    if (chatOnly.has(model)) return byChat(request);
    const reasons = !unreasoning.has(model);
    try {
      const response = await client.responses.create({
        ...{ model, instructions, input, tools, max_output_tokens: maxOutputTokens, store: false },
        ...(request.isSchemaLoose ? {} : { text: { format: { ...zodTextFormat(schema, name) } } }),
        ...(isSearch ? { tool_choice: 'required', include: ['web_search_call.action.sources'] } : {}),
        ...(reasons ? { reasoning: { effort: 'low' } } : {}),
      });
      return responseOf(response);
    } catch (error) {
      if (!(error instanceof OpenAI.APIError) || isUnknownModel(error)) throw error;
      if ([404, 405, 501].includes(error.status as number)) return byChat(request);
      if (!reasons || error.status !== 400 || !/reasoning|thinking/i.test(`${error.param} ${error.message}`))
        throw error;
      unreasoning.add(model);
      return respond(request);
    }
  }

  return {
    respond: (request) => respond(request).then((response) => tidied(response, request), failFor(request.model)),
    async embed({ url, model, apiKey }, input) {
      const { data, usage } = await clientFor(url, apiKey)
        .embeddings.create({ model, input, encoding_format: 'float' })
        .catch(failFor(model));
      if (data?.length !== input.length)
        throw new KvartalError('model_request', `${url} did not return one vector for each text.`);
      const vectors = data.toSorted((a, b) => a.index - b.index).map(({ embedding }) => embedding);
      return {
        vectors,
        usage: { inputTokens: usage?.prompt_tokens ?? 0, cachedTokens: 0, outputTokens: 0, searches: 0 },
      };
    },
    list: async () => (await client.models.list({ timeout: 10_000 }).catch(failFor(''))).data,
  };
}
