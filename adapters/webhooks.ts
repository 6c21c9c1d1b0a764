import { Webhook as Signer } from 'standardwebhooks';
import { codeOf, KvartalError } from '../domain/errors.js';
import { retryAfterMs } from './http.js';
import { fetchFor } from './proxy.js';
import type { Settings } from './settings.js';
import type { Webhook } from './webhook-list.js';

const PASSING_STATUSES = [408, 425, 429];

/** A receiver's answer that is no success. */
export class WebhookError extends KvartalError {
  constructor(
    message: string,
    readonly status: number | null,
    wait?: number,
  ) {
    super('webhook', message, status === null || status >= 500 || PASSING_STATUSES.includes(status), wait);
  }
}

function signatureOf({ secret }: Webhook, id: string, body: string): Record<string, string> {
  if (!secret) return {};
  const now = new Date();
  return {
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Signer(secret).sign(id, now, body),
  };
}

/** Posts once, and follows no redirect. An error holds neither the URL nor what the receiver said, which may repeat it. */
export async function postWebhook(settings: Settings, webhook: Webhook, id: string, message: object): Promise<void> {
  const body = JSON.stringify(message);
  const signal = AbortSignal.timeout(settings.KVARTAL_WEBHOOK_SECONDS * 1000);
  const headers = { 'content-type': 'application/json', ...signatureOf(webhook, id, body) };
  const response = await fetchFor(settings)(webhook.url, {
    method: 'POST',
    headers,
    body,
    redirect: 'manual',
    signal,
  }).catch((error: unknown) => {
    const cause = codeOf(error instanceof Error ? error.cause : undefined) ?? 'a network error';
    const problem = signal.aborted
      ? `did not answer in ${settings.KVARTAL_WEBHOOK_SECONDS} s`
      : `could not be reached (${cause})`;
    throw new WebhookError(`${webhook.name} ${problem}.`, null);
  });
  await response.body?.cancel().catch(() => undefined);
  if (response.ok) return;
  const wait = retryAfterMs(response.headers.get('retry-after'));
  throw new WebhookError(`${webhook.name} answered with HTTP ${response.status}.`, response.status, wait);
}
