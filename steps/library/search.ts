import type { Fragment } from 'postgres';
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { UsageError } from '../../domain/errors.js';
import { LEXICAL_MODEL } from '../../domain/lexical-embedding.js';
import { bm25, type Concept, fuse, statisticsOf } from '../../domain/library/bm25.js';
import { groupBy, sum, unique } from '../../domain/lists.js';
import { allCompanies } from '../companies/list.js';
import { embed } from '../models/embed.js';
import { checkMetadata, type Library, openLibrary, shapeOf } from './collections.js';
import { conceptsOf } from './query-concepts.js';

export interface Filters {
  file?: string;
  company?: string;
  type?: string;
  year?: number;
  tag?: string;
  metadata?: Record<string, string>;
}

export interface SearchRequest extends Filters {
  query: string;
  collection?: string;
  limit?: number;
}

export interface Hit {
  file: string;
  page: number | null;
  text: string;
  score: number;
  section: string | null;
  file_id: string;
  format: string;
}

/** The chunks that a search may return. A small set is searched exactly. */
export interface SearchSpace {
  library: Library;
  dimension: number;
  where: (sql: Queries) => Fragment;
  size: number;
  termCount: number;
  isSmall: boolean;
  /** The company that all its documents are from, whose name therefore tells nothing. */
  company?: string;
}

const EXACT_UP_TO = 4000;
const LEXICAL_CANDIDATES = 1500;
const DEPTH = 200;
const PAGE_WEIGHT = 2;

export async function searchSpace(
  services: Services,
  library: Library,
  filters: Filters,
): Promise<SearchSpace | undefined> {
  const shape = await shapeOf(library.sql, library);
  if (!shape) return undefined;
  const metadata = Object.entries(checkMetadata(filters.metadata));
  const unknown = metadata.find(([key]) => !shape.columns.includes(key));
  if (unknown) throw new UsageError(`No document has the metadata key "${unknown[0]}".`);
  const company =
    filters.company && (findCompany(await allCompanies(await services.db()), filters.company)?.name ?? filters.company);
  const file = filters.file?.split(/[/\\]/).at(-1)!.normalize('NFC');

  const { sql } = library;
  const documents = await sql<{ id: string; chunk_count: number; term_count: number; company: string | null }[]>`
    select id, chunk_count, term_count, company from ${sql(library.documents)}
    where true
      ${file ? sql`and lower(filename) = lower(${file})` : sql``}
      ${company ? sql`and lower(company) = lower(${company})` : sql``}
      ${filters.type ? sql`and starts_with(document_type, ${filters.type.toLowerCase().replace(/\W/g, '_')})` : sql``}
      ${filters.year ? sql`and year = ${filters.year}` : sql``}`;
  const picksDocuments = Boolean(file ?? company ?? filters.type ?? filters.year);
  const where = (tx: Queries) => tx`
    ${picksDocuments ? tx`document_id = any (${documents.map(({ id }) => id)}::text[])` : tx`true`}
    ${filters.tag ? tx`and ${filters.tag.toLowerCase()} = any (tags)` : tx``}
    ${metadata.reduce((earlier, [key, value]) => tx`${earlier} and ${tx(key)}::text = ${value}`, tx``)}`;
  const size = sum(documents.map(({ chunk_count }) => chunk_count));
  return {
    library,
    dimension: shape.dimension,
    where,
    size,
    termCount: sum(documents.map(({ term_count }) => term_count)),
    company: (documents.every((own) => own.company === documents[0]!.company) && documents[0]?.company) || undefined,
    isSmall: size <= EXACT_UP_TO,
  };
}

/** The chunks nearest to a vector: by Hamming distance in the HNSW index, then again by their full vectors. */
export async function nearestChunks(
  space: SearchSpace,
  vector: number[],
  count: number,
  isExact = space.isSmall,
): Promise<string[]> {
  const { library, dimension, where } = space;
  // One bit a dimension blurs the order, and more so among many chunks.
  const wanted = Math.round(Math.max(1000, 7 * Math.sqrt(space.size), count * 2));
  const ids = await library.sql.begin(async (tx) => {
    const [table, query] = [tx(library.chunks), tx`${JSON.stringify(vector)}::text::vector`];
    const bits = tx.unsafe(`binary_quantize(embedding)::bit(${dimension})`);
    await tx`select set_config('hnsw.ef_search', '1000', true), set_config('hnsw.scan_mem_multiplier', '8', true), set_config('hnsw.iterative_scan', 'relaxed_order', true), set_config('enable_seqscan', ${String(isExact)}, true)`;
    const candidates = isExact ? tx`` : tx`order by ${bits} <~> (select binary_quantize(${query})) limit ${wanted}`;
    return tx<{ id: string }[]>`
      select id from (select id, embedding from ${table} where ${where(tx)} ${candidates}) as near
      order by embedding <=> (select ${query}) limit ${count}`;
  });
  // A filter can starve the index scan, and then only an exact one gives the full count.
  return ids.length < count && !isExact ? nearestChunks(space, vector, count, true) : ids.map(({ id }) => id);
}

/** In a large set only the rarest terms pick candidates. Common ones still add to a candidate's score. */
function candidateTerms(concepts: Concept[], frequencies: Map<string, number>): string[] {
  const ways = concepts.flat().map(({ terms, weight }) => ({
    term: terms.toSorted((a, b) => frequencies.get(a)! - frequencies.get(b)!)[0]!,
    weight,
  }));
  const ranked = unique(
    ways
      .sort((a, b) => frequencies.get(a.term)! / a.weight ** 4 - frequencies.get(b.term)! / b.weight ** 4)
      .map(({ term }) => term),
  );
  let budget = LEXICAL_CANDIDATES;
  return ranked.filter((term, index) => (budget -= frequencies.get(term)!) >= 0 || index === 0);
}

/** Chunks by their own BM25 and that of their whole page, since an answer is often spread over one. */
async function lexicalRanking(services: Services, space: SearchSpace, query: string): Promise<string[]> {
  const { library, where, isSmall, size, termCount } = space;
  const { sql } = library;
  const { concepts, frequencies } = await conceptsOf(library, services.catalogue, query, space.company);
  const terms = unique(concepts.flat().flatMap((way) => way.terms));
  const picking = isSmall ? terms : candidateTerms(concepts, frequencies);
  const rows = await sql<{ id: string; place: string; length: number; counts: Record<string, number> }[]>`
    select id, concat(document_id, ' ', coalesce(page::text, section, (chunk_index / 8)::text)) as place, term_count as length,
      (select jsonb_object_agg(term, own -> term) from unnest(${terms}::text[]) as term where own ? term) as counts
    from (select id, document_id, page, section, chunk_index, term_count, terms || '{}' as own from ${sql(library.chunks)}
      where terms ?| ${picking}::text[] and ${where(sql)} limit ${EXACT_UP_TO * 2}) as matching`;
  const chunks = rows.map((row) => ({ ...row, counts: new Map(Object.entries(row.counts)) }));
  // Within one document, its own common words are the ones that tell least.
  const statistics = isSmall ? statisticsOf(chunks, size, termCount) : await collectionStatistics(library, frequencies);
  const byChunk = chunks
    .map((chunk) => ({ ...chunk, score: bm25(chunk, concepts, statistics) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);

  const pages = [...groupBy(byChunk, ({ place }) => place).values()].map((own) => {
    const counts = new Map<string, number>();
    for (const [term, count] of own.flatMap((chunk) => [...chunk.counts]))
      counts.set(term, (counts.get(term) ?? 0) + count);
    return { own, counts, length: sum(own.map(({ length }) => length)) };
  });
  const averageLength = sum(pages.map(({ length }) => length)) / pages.length;
  const scored = pages.flatMap((page) => {
    const ofPage = bm25(page, concepts, { ...statistics, averageLength });
    // A page lends its score in full only to its best chunk, so that one page cannot fill the list.
    return page.own.map(({ id, score }, rank) => ({ id, score: score + (PAGE_WEIGHT * ofPage) / (rank + 1) }));
  });
  return scored.sort((a, b) => b.score - a.score).map(({ id }) => id);
}

async function collectionStatistics({ sql, documents }: Library, frequencies: Map<string, number>) {
  const [row] = await sql<
    { size: number; length: number }[]
  >`select sum(chunk_count) as size, sum(term_count) as length from ${sql(documents)}`;
  return { size: row!.size, averageLength: row!.length / row!.size, frequencies };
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
  const lexical = await lexicalRanking(services, space, query);
  const [vector] = await embed(services, { runId }, library.embedder(), [query]);
  const dense = await nearestChunks(space, vector!, Math.max(limit, 50));
  // The built-in vectors only compare spelling, which BM25 does better; a model's know meaning.
  const denseWeight = library.collection.embedding_model === LEXICAL_MODEL ? 0.05 : 1;
  const rankings = [
    { items: lexical.slice(0, depth), weight: 1 },
    { items: dense, weight: denseWeight },
  ];
  const best = fuse(rankings, services.settings.KVARTAL_RRF_K).slice(0, limit);

  const { sql } = library;
  const rows = await sql<(Omit<Hit, 'score'> & { id: string })[]>`
    select chunks.id, chunks.filename as file, page, text, section, file_id, format
    from ${sql(library.chunks)} as chunks join ${sql(library.documents)} as documents on documents.id = document_id
    where chunks.id = any (${best.map(({ item }) => item)}::uuid[])`;
  const byId = new Map(rows.map(({ id, ...hit }) => [id, hit]));
  return best.flatMap(({ item, score }) =>
    byId.has(item)
      ? { ...byId.get(item)!, score: Number(score.toFixed(6)), isLexicalMatch: lexical.includes(item) }
      : [],
  );
}
