import type { EmbeddingEndpoint } from '../../adapters/openai.js';
import type { Services } from '../../adapters/services.js';
import type { Settings } from '../../adapters/settings.js';
import { codeOf, UsageError } from '../../domain/errors.js';
import { LEXICAL_MODEL, lexicalEmbedding } from '../../domain/library/lexical-embedding.js';
import { batches } from '../../domain/lists.js';
import { withModelRetries } from './ask-model.js';
import { type Account, paidCall } from './ledger.js';

/** A model, and its endpoint unless it is the built-in one. */
export type Embedder = Omit<EmbeddingEndpoint, 'url'> & { url?: string };

export const LEXICAL: Embedder = { model: LEXICAL_MODEL };

// 32 texts of 6,000 characters stay inside OpenAI's limits on tokens and TEI's on batch size.
const BATCH_SIZE = 32;
const MAX_CHARACTERS = 6000;
const MIN_CHARACTERS = 50;
const SHORTER = 0.7;

/** An embedder by model and URL. The OpenAI key goes to OpenAI only; any other endpoint gets its own. */
export function embedderFor(settings: Settings, model: string, url?: string | null): Embedder {
  if (model === LEXICAL_MODEL) return LEXICAL;
  if (url)
    return {
      model,
      url,
      apiKey: url === settings.KVARTAL_EMBEDDING_URL ? settings.KVARTAL_EMBEDDING_API_KEY : undefined,
    };
  if (!settings.OPENAI_API_KEY)
    throw new UsageError(`The embedding model ${model} needs OPENAI_API_KEY or KVARTAL_EMBEDDING_URL.`);
  return { model, url: settings.OPENAI_BASE_URL, apiKey: settings.OPENAI_API_KEY };
}

/** The configured endpoint, else OpenAI when there is a key, else the built-in lexical embedding. */
export function defaultEmbedder(settings: Settings): Embedder {
  const { KVARTAL_EMBEDDING_URL: url, KVARTAL_EMBEDDING_MODEL: model } = settings;
  if (url && !model) throw new UsageError('KVARTAL_EMBEDDING_URL needs KVARTAL_EMBEDDING_MODEL too.');
  return embedderFor(settings, model ?? (settings.OPENAI_API_KEY ? 'text-embedding-3-small' : LEXICAL_MODEL), url);
}

/** One vector a text. */
export async function embed(
  services: Services,
  account: Omit<Account, 'tier'>,
  embedder: Embedder,
  texts: string[],
  reuse = false,
): Promise<number[][]> {
  const { url, model } = embedder;
  if (!url) return texts.map(lexicalEmbedding);
  const endpoint = { ...embedder, url };

  /** Servers differ in how much they take, and say so only by refusing: a batch is then halved, and at last a text. */
  async function embedBatch(batch: string[]): Promise<number[][]> {
    const send = async () => (await services.llm()).embed(endpoint, batch);
    const attempt = () =>
      paidCall(services, { ...account, tier: 'embedding' }, { model, request: [url, batch], reuse, send });
    const { best, error } = await withModelRetries(services, { attempt });
    if (best) return best.vectors;
    if (codeOf(error) !== 'model_too_long' || batch.join('').length <= MIN_CHARACTERS) throw error;
    if (batch.length === 1) return embedBatch([batch[0]!.slice(0, Math.floor(batch[0]!.length * SHORTER))]);
    const half = Math.ceil(batch.length / 2);
    return [...(await embedBatch(batch.slice(0, half))), ...(await embedBatch(batch.slice(half)))];
  }

  const vectors: number[][] = [];
  for (const batch of batches(
    texts.map((text) => text.slice(0, MAX_CHARACTERS).trim() || '-'),
    BATCH_SIZE,
  ))
    vectors.push(...(await embedBatch(batch)));
  return vectors;
}
