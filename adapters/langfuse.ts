import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { LANGFUSE_SDK_NAME, LANGFUSE_SDK_VERSION } from '@langfuse/core';
import { LangfuseSpanProcessor } from '@langfuse/otel';
import { createTraceId, type LangfuseSpan, setLangfuseTracerProvider, startObservation } from '@langfuse/tracing';
import { ExportResultCode } from '@opentelemetry/core';
import { JsonTraceSerializer } from '@opentelemetry/otlp-transformer';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { messageOf } from '../domain/errors.js';
import { retryAfterMs } from './http.js';
import { fetchFor } from './proxy.js';
import type { Settings } from './settings.js';
import type { Trace, Tracer } from './tracing.js';

const PARENT_SPAN_ID = '0000000000000001';
const SAMPLED = 1;
const TIMEOUT_SECONDS = 2;
const [ATTEMPTS, MAX_WAIT_MS, MAX_WAITING] = [4, 60_000, 1000];
const RATE_LIMITED = 'Langfuse is rate limiting requests (HTTP 429), so some traces are lost.';

export const REFUSED_KEYS = 'Langfuse refused LANGFUSE_PUBLIC_KEY and LANGFUSE_SECRET_KEY, so nothing is traced.';

/** A call to Langfuse's public API: a POST if it has a body. */
export function callLangfuse(settings: Settings, path: string, body?: string): Promise<Response> {
  const { LANGFUSE_PUBLIC_KEY: publicKey, LANGFUSE_SECRET_KEY: secretKey, LANGFUSE_BASE_URL: baseUrl } = settings;
  return fetchFor(settings)(`${baseUrl.replace(/\/$/, '')}/api/public/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      authorization: `Basic ${btoa(`${publicKey}:${secretKey}`)}`,
      'content-type': 'application/json',
      // Without these, Langfuse takes the sender for an old SDK, and shows its traces up to 15 minutes late.
      'x-langfuse-sdk-name': LANGFUSE_SDK_NAME,
      'x-langfuse-sdk-version': LANGFUSE_SDK_VERSION,
      'x-langfuse-public-key': publicKey!,
    },
    body,
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
  });
}

/** Its timer keeps a command alive meanwhile, which a wait for a retry does not. */
async function briefly(work: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, TIMEOUT_SECONDS * 1500)))]);
  clearTimeout(timer);
}

const attributesOf = ({ id, name }: Trace) => ({ 'langfuse.trace.name': name, 'session.id': id });

/** Traces to Langfuse. Nothing waits for it but `close`, briefly, and none of its failures reach the caller. */
export function langfuseTracer(settings: Settings, warn: (message: string) => void): Tracer {
  let waiting = 0;
  async function post(path: string, body: string, attempt = 1): Promise<void> {
    const response = await callLangfuse(settings, path, body).catch(() => undefined);
    await response?.body?.cancel().catch(() => undefined);
    if (!response) return warn('Langfuse cannot be reached, so some traces are lost.');
    if (response.ok) return;
    if (response.status === 401) return warn(REFUSED_KEYS);
    // Only what was plainly not taken is sent again, since Langfuse counts a repeated span twice.
    if (response.status !== 429)
      return warn(`Langfuse answered with HTTP ${response.status}, so some traces are lost.`);
    const wait = retryAfterMs(response.headers.get('retry-after')) ?? settings.KVARTAL_RETRY_DELAY_MS * 2 ** attempt;
    if (attempt === ATTEMPTS || wait > MAX_WAIT_MS || waiting >= MAX_WAITING) return warn(RATE_LIMITED);
    waiting++;
    await sleep(wait, undefined, { ref: false });
    waiting--;
    return post(path, body, attempt + 1);
  }
  const processor = new LangfuseSpanProcessor({
    publicKey: settings.LANGFUSE_PUBLIC_KEY,
    secretKey: settings.LANGFUSE_SECRET_KEY,
    baseUrl: settings.LANGFUSE_BASE_URL,
    mediaUploadEnabled: false,
    // The stock exporter knows no proxy, and keeps a refusal to itself.
    exporter: {
      export: (spans, done) =>
        void post('otel/v1/traces', new TextDecoder().decode(JsonTraceSerializer.serializeRequest(spans))).finally(() =>
          done({ code: ExportResultCode.SUCCESS }),
        ),
      shutdown: () => Promise.resolve(),
    },
  });
  const provider = new NodeTracerProvider({ spanProcessors: [processor] });
  setLangfuseTracerProvider(provider);
  const running = new AsyncLocalStorage<{ span: LangfuseSpan; trace: Trace }>();
  let flushed: Promise<unknown> = Promise.resolve();
  const flush = () =>
    (flushed = Promise.all([flushed, provider.forceFlush().catch(() => undefined)]).then(() => undefined));

  return {
    async span(trace, name, work, input) {
      const parentSpanContext = running.getStore()?.span.otelSpan.spanContext() ?? {
        traceId: await createTraceId(trace.id),
        spanId: PARENT_SPAN_ID,
        traceFlags: SAMPLED,
      };
      const span = startObservation(name, { input }, { parentSpanContext });
      span.otelSpan.setAttributes(attributesOf(trace));
      try {
        const output = await running.run({ span, trace }, work);
        span.update({ output });
        return output;
      } catch (error) {
        span.update({ level: 'ERROR', statusMessage: messageOf(error) });
        throw error;
      } finally {
        span.end();
        void flush();
      }
    },
    generation({ name, model, input, output, error, startedAt, inputTokens, outputTokens, costUsd }) {
      const parent = running.getStore();
      if (!parent) return;
      const usage = { usageDetails: { input: inputTokens, output: outputTokens }, costDetails: { total: costUsd } };
      const failure = error ? { level: 'ERROR' as const, statusMessage: error } : {};
      const placement = { startTime: startedAt, parentSpanContext: parent.span.otelSpan.spanContext() };
      const generation = startObservation(
        name,
        { model, input, output, ...usage, ...failure },
        { asType: 'generation', ...placement },
      );
      generation.otelSpan.setAttributes(attributesOf(parent.trace));
      generation.end();
    },
    async score(traceId, value, comment) {
      const score = {
        id: `feedback-${traceId}`,
        traceId: await createTraceId(traceId),
        name: 'user-feedback',
        value,
        comment,
      };
      flushed = Promise.all([flushed, post('scores', JSON.stringify(score))]).then(() => undefined);
      await briefly(flushed);
    },
    async close() {
      await briefly(flush());
      if (waiting) warn(RATE_LIMITED);
    },
  };
}
