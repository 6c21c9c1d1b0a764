import OpenAI from 'openai';
import { zodTextFormat } from 'openai/helpers/zod';
import type { ResponseInputItem, Tool } from 'openai/resources/responses/responses';
import type { z } from 'zod';
import { KvartalError, messageOf } from '../domain/errors.js';
import { retryAfterMs } from './http.js';
import type { Settings } from './settings.js';

export type { ResponseInputItem, Tool };

export interface ModelRequest {
  model: string;
  instructions: string;
  input: ResponseInputItem[];
  schema: z.ZodType;
  name: string;
  tools?: Tool[];
  maxOutputTokens: number;
}

export interface Usage {
  inputTokens: number;
  cachedTokens: number;
  outputTokens: number;
  searches: number;
}

export interface ModelResponse {
  ending: 'done' | 'refused' | 'truncated';
  text: string;
  toolCalls: { call_id: string; name: string; arguments: string }[];
  /** The pages that a web search consulted or cited. */
  sources: string[];
  usage: Usage;
}

/** An OpenAI-compatible embeddings API. */
export interface EmbeddingEndpoint {
  url: string;
  model: string;
  apiKey?: string;
}

export interface Models {
  respond(request: ModelRequest): Promise<ModelResponse>;
  embed(endpoint: EmbeddingEndpoint, texts: string[]): Promise<{ vectors: number[][]; usage: Usage }>;
  /** The models that the key may use, with the date each is shut down, if announced. */
  list(): Promise<{ id: string; shutdown_date?: string | number | null }[]>;
}

/** A web search from Sweden, since the API's default is the United States. */
export const WEB_SEARCH: Tool = { type: 'web_search', user_location: { type: 'approximate', country: 'SE' } };

const OUT_OF_CREDIT = /insufficient_quota|credit_balance_exhausted|spend_limit_exceeded|usage_limit_exceeded/;

function explain(error: unknown, model: string): KvartalError {
  if (!(error instanceof OpenAI.APIError) || error.status === undefined) {
    return new KvartalError('model_transport', `The model service could not be reached: ${messageOf(error)}`, true);
  }
  const status = error.status as number;
  if (OUT_OF_CREDIT.test(`${error.code} ${error.type}`)) {
    return new KvartalError('model_credit', 'The OpenAI account is out of credit or past its spending limit.');
  }
  if (error.code === 'model_not_found') {
    return new KvartalError(
      'model_retired',
      `The model ${model} is retired or unknown. Name a current one in the settings; \`kvartal doctor\` checks them.`,
    );
  }
  if (status === 401 || status === 403) return new KvartalError('model_key', 'The model service refused the API key.');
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
  const parts = response.output.flatMap((item) => (item.type === 'message' ? item.content : []));
  const searches = response.output.filter((item) => item.type === 'web_search_call');
  const cited = parts
    .flatMap((part) => (part.type === 'output_text' ? part.annotations : []))
    .flatMap((note) => (note.type === 'url_citation' ? note.url : []));
  const consulted = searches.flatMap(({ action }) =>
    action.type === 'search' ? (action.sources ?? []).map(({ url }) => url) : (action.url ?? []),
  );
  const reason = response.incomplete_details?.reason;
  const isRefused = reason === 'content_filter' || parts.some((part) => part.type === 'refusal');
  return {
    ending: isRefused ? 'refused' : reason ? 'truncated' : 'done',
    text: parts.map((part) => (part.type === 'output_text' ? part.text : part.refusal)).join(''),
    toolCalls: response.output.flatMap((item) =>
      item.type === 'function_call' ? { call_id: item.call_id, name: item.name, arguments: item.arguments } : [],
    ),
    sources: [...new Set([...cited, ...consulted])],
    usage: {
      inputTokens: response.usage?.input_tokens ?? 0,
      cachedTokens: response.usage?.input_tokens_details?.cached_tokens ?? 0,
      outputTokens: response.usage?.output_tokens ?? 0,
      searches: searches.length,
    },
  };
}

export function createModels(settings: Settings): Models {
  // The retry harness owns all retries, so the SDK makes none.
  const clientFor = (baseURL: string, apiKey = 'none') =>
    new OpenAI({ baseURL, apiKey, maxRetries: 0, timeout: 180_000 });
  const client = clientFor(settings.OPENAI_BASE_URL, settings.OPENAI_API_KEY);
  const failFor = (model: string) => (error: unknown) => Promise.reject(explain(error, model));

  return {
    async respond({ model, instructions, input, schema, name, tools, maxOutputTokens }) {
      const searching = tools?.includes(WEB_SEARCH)
        ? { tool_choice: 'required' as const, include: ['web_search_call.action.sources' as const] }
        : {};
      const format = { ...zodTextFormat(schema, name) };
      const body = {
        model,
        instructions,
        input,
        tools,
        ...searching,
        text: { format },
        max_output_tokens: maxOutputTokens,
      };
      return responseOf(
        await client.responses.create({ ...body, reasoning: { effort: 'low' }, store: false }).catch(failFor(model)),
      );
    },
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
