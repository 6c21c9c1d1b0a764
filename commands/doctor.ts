import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import {
  HOW_TO_START_INNGEST,
  inngestKnows,
  inngestUrl,
  isInngestUp,
  isProduction,
} from '../adapters/inngest-endpoint.js';
import { fetchFor } from '../adapters/proxy.js';
import type { Services } from '../adapters/services.js';
import type { Webhook } from '../adapters/webhook-list.js';
import { messageOf } from '../domain/errors.js';
import { membersOf } from '../steps/companies/groups.js';
import { allCompanies } from '../steps/companies/list.js';
import { APP_ID } from '../inngest.config.js';
import { askModel } from '../steps/llm/ask-model.js';
import { defaultEmbedder, embed } from '../steps/llm/embed.js';
import { isDisabled, sendTrialTo } from '../steps/webhooks/deliveries.js';
import { printRows } from './output.js';

const INNGEST_CLOUD = 'https://api.inngest.com';

type Finding = [status: 'ok' | 'off' | 'warning' | 'failed', detail: string];

async function database({ db, settings }: Services): Promise<Finding> {
  const [row] = await (await db())<{ server: string; vector: string }[]>`
    select split_part(current_setting('server_version'), ' ', 1) as server, extversion as vector from pg_extension where extname = 'vector'`;
  const where = settings.DATABASE_URL ? 'at DATABASE_URL' : `embedded in ${settings.KVARTAL_DATA_DIR}`;
  const found = `PostgreSQL ${row!.server} with pgvector ${row!.vector}, ${where}`;
  if (/^0\.[0-7]\./.test(row!.vector)) return ['failed', `${found}. Search needs pgvector 0.8.`];
  if (settings.DATABASE_URL && /^0\.8\.[0-3]$/.test(row!.vector))
    return ['warning', `${found}. Before 0.8.4, a vacuum can damage the search index: upgrade pgvector.`];
  return ['ok', found];
}

async function inngestServer({ settings }: Services): Promise<Finding> {
  const url = inngestUrl(settings);
  if (isProduction(settings) && !(settings.INNGEST_SIGNING_KEY && settings.INNGEST_EVENT_KEY))
    return ['failed', 'Production mode needs INNGEST_SIGNING_KEY and INNGEST_EVENT_KEY.'];
  if (isProduction(settings)) {
    const headers = { authorization: `Bearer ${settings.INNGEST_SIGNING_KEY}` };
    const response = await fetchFor(settings)(new URL('/v1/events?limit=1', url ?? INNGEST_CLOUD), {
      headers,
      signal: AbortSignal.timeout(10_000),
    });
    if (response.status === 401) return ['failed', 'Inngest refused INNGEST_SIGNING_KEY.'];
    return [response.ok ? 'ok' : 'warning', `${url ?? 'Inngest Cloud'} answered with HTTP ${response.status}.`];
  }
  return (await isInngestUp(settings))
    ? ['ok', url!]
    : [
        settings.INNGEST_BASE_URL ? 'failed' : 'off',
        `Nothing answers at ${url}. Only events need it. ${HOW_TO_START_INNGEST}`,
      ];
}

async function inngest(services: Services): Promise<Finding> {
  const [status, detail] = await inngestServer(services);
  if (status !== 'ok' || (await inngestKnows(services.settings, APP_ID)) !== false) return [status, detail];
  return [
    services.settings.INNGEST_BASE_URL ? 'failed' : 'warning',
    `${inngestUrl(services.settings)} has none of kvartal's functions, and drops its events. \`kvartal serve\` registers them.`,
  ];
}

async function model(services: Services, id: string): Promise<Finding> {
  if (!services.settings.OPENAI_API_KEY)
    return ['off', 'OPENAI_API_KEY is not set, so only the layout tier and OCR run.'];
  // Ollama lists an untagged model as name:latest.
  const found = (await (await services.llm()).list()).find((other) => [id, `${id}:latest`].includes(other.id));
  if (!found)
    return ['failed', `${id} is not among the service's models: it is retired, misspelt or not open to this key.`];
  const question = {
    name: 'doctor',
    instructions: 'Answer with ok set to true.',
    data: {},
    schema: z.object({ ok: z.boolean() }),
    reuse: false,
  };
  await askModel(
    services,
    { runId: randomUUID(), tier: 'doctor' },
    { ...question, isStrong: id !== services.settings.KVARTAL_MODEL },
  );
  const ends =
    found.shutdown_date &&
    new Date(typeof found.shutdown_date === 'number' ? found.shutdown_date * 1000 : found.shutdown_date);
  if (ends)
    return [ends < new Date() ? 'failed' : 'warning', `${id} shuts down on ${ends.toISOString().slice(0, 10)}.`];
  return id in services.settings.KVARTAL_MODEL_PRICES
    ? ['ok', id]
    : ['warning', `${id} has no price in KVARTAL_MODEL_PRICES, and is costed as the dearest model.`];
}

async function embeddings(services: Services): Promise<Finding> {
  const embedder = defaultEmbedder(services.settings);
  const [vector] = await embed(services, { runId: 'doctor' }, embedder, ['loan-to-value']);
  return ['ok', `${embedder.model}, ${vector!.length} dimensions${embedder.url ? '' : ', built in'}`];
}

async function langfuse({ settings }: Services): Promise<Finding> {
  const keys = [settings.LANGFUSE_PUBLIC_KEY, settings.LANGFUSE_SECRET_KEY].filter(Boolean).length;
  if (keys < 2) return [keys ? 'warning' : 'off', 'Tracing needs LANGFUSE_PUBLIC_KEY and LANGFUSE_SECRET_KEY.'];
  const { callLangfuse, REFUSED_KEYS } = await import('../adapters/langfuse.js');
  const { ok, status } = await callLangfuse(settings, 'projects');
  return ok
    ? ['ok', settings.LANGFUSE_BASE_URL]
    : ['failed', status === 401 ? REFUSED_KEYS : `Langfuse answered with HTTP ${status}.`];
}

async function webhook(services: Services, own: Webhook, sendsTrial: boolean): Promise<Finding> {
  if (own.group) membersOf(await allCompanies(await services.db()), own.group);
  if (sendsTrial) return sendTrialTo(services, own).then(() => ['ok', 'A trial was delivered.']);
  return (await isDisabled(services, own))
    ? ['failed', 'Its receiver has said that it is gone (HTTP 410). A trial that succeeds turns it on again.']
    : ['ok', `For ${own.group ?? 'all companies'}. Add --send-trial to try it.`];
}

export async function doctor(
  services: Services,
  { json, sendTrial = false }: { json?: boolean; sendTrial?: boolean },
): Promise<number> {
  const { KVARTAL_MODEL, KVARTAL_STRONG_MODEL } = services.settings;
  const checks: Record<string, (own: Services) => Finding | Promise<Finding>> = {
    database,
    inngest,
    model: () => model(services, KVARTAL_MODEL),
    'strong model': () => model(services, KVARTAL_STRONG_MODEL),
    embeddings,
    langfuse,
  };
  const { KVARTAL_WEBHOOKS } = services.settings;
  for (const own of KVARTAL_WEBHOOKS) checks[own.name] = () => webhook(services, own, sendTrial);
  if (sendTrial && KVARTAL_WEBHOOKS.length === 0) checks.webhooks = () => ['failed', 'KVARTAL_WEBHOOKS is not set.'];
  const rows = [];
  for (const [check, run] of Object.entries(checks)) {
    const [status, detail] = await Promise.resolve()
      .then(() => run(services))
      .catch((error: unknown): Finding => ['failed', messageOf(error)]);
    rows.push({ check, status, detail });
  }
  printRows(rows, json, '');
  return Number(rows.some(({ status }) => status === 'failed'));
}
