import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { LangfuseSpanProcessor } from '@langfuse/otel';
import { createTraceId, type LangfuseSpan, setLangfuseTracerProvider, startObservation } from '@langfuse/tracing';
import { ExportResultCode } from '@opentelemetry/core';
import { JsonTraceSerializer } from '@opentelemetry/otlp-transformer';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { messageOf } from '../domain/errors.js';
import { fetchFor } from './proxy.js';
import type { Settings } from './settings.js';
import type { Tracer } from './tracing.js';

const PARENT_SPAN_ID = '0000000000000001';
const SAMPLED = 1;
const TIMEOUT_SECONDS = 2;

export const REFUSED_KEYS = 'Langfuse refused LANGFUSE_PUBLIC_KEY and LANGFUSE_SECRET_KEY, so nothing is traced.';

/** A call to Langfuse's public API: a POST if it has a body. */
export function callLangfuse(settings: Settings, path: string, body?: string): Promise<Response> {
  const { LANGFUSE_PUBLIC_KEY: publicKey, LANGFUSE_SECRET_KEY: secretKey, LANGFUSE_BASE_URL: baseUrl } = settings;
  return fetchFor(settings)(`${baseUrl.replace(/\/$/, '')}/api/public/${path}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Basic ${btoa(`${publicKey}:${secretKey}`)}`, 'content-type': 'application/json' },
    body,
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
  });
}

/** Traces to Langfuse. Nothing waits for it but `close`, briefly, and none of its failures reach the caller. */
export function langfuseTracer(settings: Settings, warn: (message: string) => void): Tracer {
  const post = async (path: string, body: string) => {
    const response = await callLangfuse(settings, path, body).catch(() => undefined);
    await response?.body?.cancel();
    if (response?.status === 401) warn(REFUSED_KEYS);
  };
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
  const running = new AsyncLocalStorage<LangfuseSpan>();
  let flushed: Promise<unknown> = Promise.resolve();
  const flush = () =>
    (flushed = Promise.all([flushed, provider.forceFlush().catch(() => undefined)]).then(() => undefined));

  return {
    async span(trace, name, work, input) {
      const parentSpanContext = running.getStore()?.otelSpan.spanContext() ?? {
        traceId: await createTraceId(trace.id),
        spanId: PARENT_SPAN_ID,
        traceFlags: SAMPLED,
      };
      const span = startObservation(name, { input }, { parentSpanContext });
      span.otelSpan.setAttributes({ 'langfuse.trace.name': trace.name, 'session.id': trace.id });
      try {
        const output = await running.run(span, work);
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
      const placement = { startTime: startedAt, parentSpanContext: parent.otelSpan.spanContext() };
      startObservation(
        name,
        { model, input, output, ...usage, ...failure },
        { asType: 'generation', ...placement },
      ).end();
    },
    async score(traceId, value, comment) {
      const score = {
        id: `feedback-${traceId}`,
        traceId: await createTraceId(traceId),
        name: 'user-feedback',
        value,
        comment,
      };
      await post('scores', JSON.stringify(score));
    },
    async close() {
      await Promise.race([flush(), sleep(TIMEOUT_SECONDS * 1500, undefined, { ref: false })]);
    },
  };
}
