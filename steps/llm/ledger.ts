import { randomUUID } from 'node:crypto';
import { insertRows } from '../../adapters/db/sql.js';
import { sha256 } from '../../adapters/hash.js';
import type { Usage } from '../../adapters/openai.js';
import type { Services } from '../../adapters/services.js';
import type { Settings } from '../../adapters/settings.js';
import { KvartalError, messageOf } from '../../domain/errors.js';

/** Who pays for a call: a run, and the report whose spending cap it counts against. */
export interface Account {
  runId: string;
  reportId?: string;
  tier: string;
}

export interface PaidCall<T> {
  model: string;
  /** Everything that decides the answer. With `reuse`, an equal request is answered from the ledger. */
  request: unknown;
  reuse: boolean;
  /** An answer that fails this is paid for, but never kept for reuse. */
  isSound?: (response: T) => boolean;
  images?: number;
  send: () => Promise<T>;
}

const NO_USAGE: Usage = { inputTokens: 0, cachedTokens: 0, outputTokens: 0, searches: 0 };

/** A model without a price is costed as the dearest known one, so that the cap still holds. */
function costOf(settings: Settings, model: string, usage: Usage, tier: string): number {
  const prices = settings.KVARTAL_MODEL_PRICES;
  const dearest = tier === 'embedding' ? [0] : Object.values(prices).toSorted((a, b) => (b[1] ?? 0) - (a[1] ?? 0))[0]!;
  const [input = 0, output = 0, cached = input] = prices[model] ?? dearest;
  const tokens =
    (usage.inputTokens - usage.cachedTokens) * input + usage.cachedTokens * cached + usage.outputTokens * output;
  return Number((tokens / 1e6 + usage.searches * settings.KVARTAL_WEB_SEARCH_USD).toFixed(8));
}

async function assertUnderCap(services: Services, { runId, reportId, tier }: Account): Promise<void> {
  if (tier === 'embedding') return;
  const sql = await services.db();
  const [row] = await sql<{ spent: number }[]>`
    select coalesce(sum(cost_usd), 0) as spent from raw.model_calls
    where ${reportId ? sql`report_id = ${reportId}` : sql`run_id = ${runId}`}`;
  const cap = services.settings.KVARTAL_MAX_COST_USD;
  if (row!.spent >= cap)
    throw new KvartalError('model_cap', `The spending cap of $${cap} was reached (KVARTAL_MAX_COST_USD).`);
  const [day] = await sql<
    { spent: number }[]
  >`select coalesce(sum(cost_usd), 0) as spent from raw.model_calls where created_at > now() - interval '24 hours'`;
  const dailyCap = services.settings.KVARTAL_MAX_DAILY_COST_USD;
  if (day!.spent >= dailyCap)
    throw new KvartalError(
      'model_cap',
      `The spending cap of $${dailyCap} in 24 hours was reached (KVARTAL_MAX_DAILY_COST_USD).`,
    );
}

/** Makes a model call that is capped, costed, recorded and traced, and never paid for twice. */
export async function paidCall<T extends { usage: Usage }>(
  services: Services,
  account: Account,
  call: PaidCall<T>,
): Promise<T> {
  const sql = await services.db();
  const hash = sha256(JSON.stringify([call.model, call.request]));
  const [earlier] = call.reuse
    ? await sql<
        { response: T }[]
      >`select response from raw.model_calls where request_hash = ${hash} and response is not null order by created_at desc limit 1`
    : [];
  const { isSound = () => true } = call;
  if (earlier && isSound(earlier.response)) return earlier.response;
  await assertUnderCap(services, account);

  const startedAt = new Date();
  const record = async (response: T | undefined, error?: string) => {
    const usage = response?.usage ?? NO_USAGE;
    const costUsd = costOf(services.settings, call.model, usage, account.tier);
    const [input, output] = account.tier === 'embedding' ? [] : [call.request, response];
    (await services.tracer()).generation({
      name: account.tier,
      model: call.model,
      input,
      output,
      error,
      startedAt,
      ...usage,
      costUsd,
    });
    await insertRows(sql, 'raw.model_calls', [
      {
        id: randomUUID(),
        run_id: account.runId,
        report_id: account.reportId ?? null,
        tier: account.tier,
        model: call.model,
        request_hash: hash,
        response: call.reuse && response && isSound(response) ? response : null,
        error: error ?? null,
        input_tokens: usage.inputTokens,
        output_tokens: usage.outputTokens,
        images: call.images ?? 0,
        cost_usd: costUsd,
        latency_ms: Date.now() - startedAt.getTime(),
      },
    ]);
  };
  const response = await call.send().catch(async (error: unknown) => {
    await record(undefined, messageOf(error));
    throw error;
  });
  await record(response);
  return response;
}
