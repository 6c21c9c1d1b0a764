import { toSql } from 'pgvector';
import { z } from 'zod';
import { insertRows } from '../../adapters/db/sql.js';
import { sha256 } from '../../adapters/hash.js';
import { packagePath } from '../../adapters/paths.js';
import { readYaml } from '../../adapters/seeds.js';
import type { Services } from '../../adapters/services.js';
import { LEXICAL_MODEL, lexicalEmbedding } from '../../domain/library/lexical-embedding.js';
import { sum } from '../../domain/lists.js';
import { embed, type Embedder } from '../llm/embed.js';
import type { Account } from '../llm/ledger.js';
import { recentResults } from '../recent-results.js';

export interface Similar {
  key: string;
  similarity: number;
}

/** The key under which look-alike definitions are stored. */
export const NO_METRIC = 'none';

const LEXICAL_THRESHOLD = 0.5;
const UNCALIBRATED_THRESHOLD = 0.85;
const NEAREST = 4;
const seeded = recentResults<void>(4);

// A cosine ignores length, and the embedded database reads whole numbers much faster than fractions.
const asSql = (vector: number[]): string => toSql(vector.map((value) => Math.round(value * 1e6))) as string;

/** The similarity from which a model's match is believed. */
export function thresholdFor({ settings }: Services, model: string): number {
  return (
    settings.KVARTAL_TERM_THRESHOLDS[model]?.[0] ??
    (model === LEXICAL_MODEL ? LEXICAL_THRESHOLD : UNCALIBRATED_THRESHOLD)
  );
}

function definitionsOf({ catalogue }: Services): { metric: string; text: string }[] {
  const lookAlikes = readYaml(packagePath('seeds/look_alike_definitions.yml'), z.array(z.string()));
  return [
    ...catalogue.metrics.flatMap(({ key, definition }) =>
      Object.values(definition).map((text) => ({ metric: key, text })),
    ),
    ...lookAlikes.map((text) => ({ metric: NO_METRIC, text })),
  ];
}

/** Embeds the canonical definitions that this model has not seen yet, and drops those that no longer exist. */
export async function seedDefinitions(services: Services, runId: string, embedder: Embedder): Promise<void> {
  const sql = await services.db();
  const wanted = definitionsOf(services).map((seed) => ({ ...seed, hash: sha256(`${seed.metric} ${seed.text}`) }));
  const stored = await sql<
    { text_hash: string }[]
  >`select text_hash from raw.definition_embeddings where model = ${embedder.model}`;
  const missing = wanted.filter(({ hash }) => !stored.some(({ text_hash }) => text_hash === hash));
  const vectors = await embed(
    services,
    { runId },
    embedder,
    missing.map(({ text }) => text),
  );
  const rows = missing.map(({ metric, hash }, index) => ({
    model: embedder.model,
    text_hash: hash,
    metric,
    embedding: asSql(vectors[index]!),
  }));
  await insertRows(sql, 'raw.definition_embeddings', rows, 'on conflict do nothing');
  if (stored.length + missing.length === wanted.length) return;
  await sql`delete from raw.definition_embeddings where model = ${embedder.model} and text_hash <> all (${wanted.map(({ hash }) => hash)}::text[])`;
}

/** The canonical definitions nearest to each description, best first. */
export async function nearestDefinitions(
  services: Services,
  account: Omit<Account, 'tier'>,
  embedder: Embedder,
  descriptions: string[],
): Promise<Similar[][]> {
  if (descriptions.length === 0) return [];
  await seeded(services, embedder.model, () => seedDefinitions(services, account.runId, embedder));
  const vectors = await embed(services, account, embedder, descriptions, true);
  const sql = await services.db();
  const rows = await sql<(Similar & { position: number })[]>`
    with given as materialized (
      select embedding::vector, position
      from string_to_table(${vectors.map(asSql).join(';')}, ';') with ordinality as texts (embedding, position)
    )
    select position, key, similarity
    from given, raw.match_metric_definitions(embedding, ${embedder.model}, ${NEAREST})
    order by position, similarity desc`;
  return descriptions.map((_, index) =>
    rows.filter(({ position }) => position === index + 1).map(({ key, similarity }) => ({ key, similarity })),
  );
}

/** As `nearestDefinitions`, by the built-in embedding, whose vectors are of unit length. */
export function nearestInMemory(services: Services, descriptions: string[]): Similar[][] {
  const known = definitionsOf(services).map(({ metric, text }) => ({ key: metric, vector: lexicalEmbedding(text) }));
  return descriptions.map(lexicalEmbedding).map((own) =>
    known
      .map(({ key, vector }) => ({ key, similarity: sum(vector.map((value, at) => value * own[at]!)) }))
      .sort((a, b) => b.similarity - a.similarity)
      .filter(({ key }, at, all) => all.findIndex((other) => other.key === key) === at)
      .slice(0, NEAREST),
  );
}
