import type { Services } from '../adapters/services.js';
import { KvartalError, messageOf } from '../domain/errors.js';
import { quarterLabel } from '../domain/periods.js';
import { withRetries } from '../domain/retry.js';
import type { EventData } from '../inngest.config.js';
import { deliver, type Delivery, oweFirstTake, owedDeliveries } from '../steps/webhooks/deliveries.js';
import type { Workflow } from './step-tools.js';

const DIRECT_ATTEMPTS = 3;

const nameOf = ({ company_id, period_end, to }: Delivery): string =>
  `${company_id} ${quarterLabel(period_end)} to ${to}`;

/** Sends a new report's first take, in a step for each webhook, so that one that fails holds up no other. */
export async function sendFirstTake(
  { services, step }: Workflow,
  { report_id, run_id, is_backfill }: EventData<'report/completed'>,
): Promise<{ webhooks: number; not_sent_because?: string }> {
  const { owed, because } = await step.run('choose webhooks', async () => {
    if (is_backfill) return { owed: [], because: 'it is a backfill' };
    const because = await oweFirstTake(services, report_id, run_id);
    return { owed: await owedDeliveries(services, report_id), because };
  });
  const outcomes = await Promise.allSettled(
    owed.map((own) => step.run(`send ${nameOf(own)}`, () => deliver(services, own))),
  );
  const failures = outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? messageOf(outcome.reason) : []));
  if (failures.length) throw new KvartalError('webhook', failures.join(' '));
  return { webhooks: owed.length, not_sent_because: because };
}

/** Sends all that is owed, with no Inngest. What fails for a passing reason stays owed, for the next refresh. */
export async function sendOwedDirectly(services: Services): Promise<{ text: string; isSent: boolean }[]> {
  const results = [];
  for (const delivery of await owedDeliveries(services)) {
    const { success, error, best } = await withRetries({
      attempts: DIRECT_ATTEMPTS,
      delayMs: services.settings.KVARTAL_RETRY_DELAY_MS,
      attempt: () => deliver(services, delivery),
      assess: () => ({ success: true, confidence: 1 }),
      classify: (thrown) =>
        thrown instanceof KvartalError && thrown.retriable
          ? { kind: 'transport', retryAfterMs: thrown.retryAfterMs }
          : { kind: 'final' },
    });
    const text = success
      ? `Sent the first take on ${nameOf(delivery)}.`
      : `The first take on ${nameOf(delivery)} was not sent: ${messageOf(error)}`;
    if (best !== 'skipped') results.push({ text, isSent: success });
  }
  return results;
}
