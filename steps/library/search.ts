import { toSql } from 'pgvector';
import type { Services } from '../../adapters/services.js';
import { codeOf, messageOf, UsageError } from '../../domain/errors.js';
import { LEXICAL_MODEL } from '../../domain/library/lexical-embedding.js';
import { fuse } from '../../domain/library/bm25.js';
import { unique } from '../../domain/lists.js';
import { embed } from '../llm/embed.js';
import { openLibrary } from './collections.js';
import { lexicalRanking, type Ranked } from './lexical-ranking.js';
import { type Filters, type SearchSpace, searchSpace } from './search-space.js';

export { type Filters, type SearchSpace, searchSpace };

export interface SearchRequest extends Filters {
  query: string;
  collection?: string;
  limit?: number;
  /** Only passages that share a rare word with the query. */
  mustBear?: boolean;
  /** The same search in other words or another language. */
  rewordings?: string[];
  /** Of the passages that match nearly as well as the best, those of the newest report come first. */
  prefersNewest?: boolean;
}

export interface Hit {
  file: string;
  page: number | null;
  text: string;
  score: number;
  section: string | null;
  file_id: string;
  format: string;
  period_end: string | null;
}

const DEPTH = 200;
/** Shares of the best match's score: what a passage needs if it has only common words, and to count as nearly as good. */
const [WEAKEST_COMMON, NEARLY_BEST] = [0.5, 0.6];

/** The chunks nearest to a vector: by Hamming distance in the HNSW index, then again by their full vectors. The index may miss a chunk, so those in `likely` are always measured. */
export async function nearestChunks(
  space: SearchSpace,
  vector: number[],
  count: number,
  isExact = space.isSmall,
  likely: string[] = [],
): Promise<string[]> {
  const { library, dimension, where } = space;
  // One bit a dimension blurs the order, and more so among many chunks.
  const wanted = Math.round(Math.max(1000, 7 * Math.sqrt(space.size), count * 2));
  const added = isExact ? [] : likely;
  const rows = await library.sql.begin(async (tx) => {
    const [table, query] = [tx(library.chunks), tx`${toSql(vector) as string}::text::vector`];
    const bits = tx.unsafe(`binary_quantize(embedding)::bit(${dimension})`);
    await tx`select set_config('hnsw.ef_search', '1000', true), set_config('hnsw.scan_mem_multiplier', '8', true), set_config('hnsw.iterative_scan', 'relaxed_order', true), set_config('enable_seqscan', ${String(isExact)}, true)`;
    const candidates = isExact ? tx`` : tx`order by ${bits} <~> (select binary_quantize(${query})) limit ${wanted}`;
    return tx<{ id: string }[]>`
      select id from (
        (select id, embedding from ${table} where ${where(tx)} ${candidates})
        union all select id, embedding from ${table} where id = any (${added}::uuid[])) as near
      order by embedding <=> (select ${query}) limit ${count + added.length}`;
  });
  const ids = unique(rows.map(({ id }) => id)).slice(0, count);
  // A filter can starve the index scan, and then only an exact one gives the full count.
  return ids.length < count && !isExact ? nearestChunks(space, vector, count, true) : ids;
}

/** The ids of the strong matches, by their document's period. One without a period is not held back. */
async function newestAmong({ library: { sql, documents } }: SearchSpace, matches: Ranked[]): Promise<string[]> {
  const strong = matches.filter(({ strength, bears }) => bears && strength >= NEARLY_BEST);
  const dated = await sql<{ id: string; period_end: string }[]>`
    select id, period_end from ${sql(documents)}
    where period_end is not null and id = any (${unique(strong.map(({ document_id }) => document_id))}::text[])
    order by period_end desc`;
  const ends = new Map(dated.map(({ id, period_end }) => [id, period_end]));
  const endOf = ({ document_id }: Ranked) => ends.get(document_id) ?? dated[0]?.period_end ?? '';
  return strong.sort((a, b) => endOf(b).localeCompare(endOf(a))).map(({ id }) => id);
}

/** Dense and lexical search, fused by reciprocal rank. `isLexicalMatch` is false for a hit that shares no term with the query. */
export async function searchLibrary(
  services: Services,
  request: SearchRequest,
  runId = 'search',
): Promise<(Hit & { isLexicalMatch: boolean })[]> {
  const { query, limit = 10 } = request;
  if (!query.trim()) throw new UsageError('The search text is empty.');
  const library = await openLibrary(services, request.collection);
  const space = await searchSpace(services, library, request);
  if (!space?.size) return [];
  const depth = Math.max(DEPTH, limit);
  const found: Ranked[][] = [];
  for (const wording of unique([query, ...(request.rewordings ?? [])]))
    found.push(await lexicalRanking(services.catalogue, space, wording, limit));
  const matches = found
    .flat()
    .filter(({ bears, ownStrength }) => bears || (!request.mustBear && ownStrength >= WEAKEST_COMMON))
    .sort((a, b) => b.strength - a.strength);
  const lexical = unique(matches.map(({ id }) => id));
  // The built-in vectors only compare spelling, which BM25 does better; a model's know meaning.
  const knowsMeaning = library.collection.embedding_model !== LEXICAL_MODEL;
  if (lexical.length === 0 && !knowsMeaning) return [];
  const [vector] = await embed(services, { runId }, library.embedder(), [query]).catch((error: unknown) => {
    if (!codeOf(error)?.startsWith('model_')) throw error;
    services.warn(`Searching by words alone. ${messageOf(error)}`);
    return [];
  });
  const dense = vector
    ? await nearestChunks(space, vector, Math.max(limit, 50), space.isSmall, lexical.slice(0, limit))
    : [];
  const needsWords = Boolean(request.mustBear) || !knowsMeaning;
  const rankings = [
    { items: lexical.slice(0, depth), weight: 1 },
    { items: needsWords ? dense.filter((id) => lexical.includes(id)) : dense, weight: knowsMeaning ? 1 : 0.05 },
  ];
  const fused = fuse(rankings, services.settings.KVARTAL_RRF_K);
  const leading = request.prefersNewest ? await newestAmong(space, matches.slice(0, depth)) : [];
  // A score goes with its place, so that sorting by it keeps this order.
  const best = unique([...leading, ...fused.map(({ item }) => item)])
    .slice(0, limit)
    .map((item, at) => ({ item, score: fused[at]!.score }));

  const { sql } = library;
  const rows = await sql<(Omit<Hit, 'score'> & { id: string })[]>`
    select chunks.id, chunks.filename as file, page, text, section, file_id, format, documents.period_end
    from ${sql(library.chunks)} as chunks join ${sql(library.documents)} as documents on documents.id = document_id
    where chunks.id = any (${best.map(({ item }) => item)}::uuid[])`;
  const byId = new Map(rows.map(({ id, ...hit }) => [id, hit]));
  return best.flatMap(({ item, score }) =>
    byId.has(item)
      ? { ...byId.get(item)!, score: Number(score.toFixed(6)), isLexicalMatch: lexical.includes(item) }
      : [],
  );
}
