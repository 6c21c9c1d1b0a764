import { insertRows, lockFor, type Queries, quoteName, type Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { checkChunking, type Chunking, DEFAULT_CHUNKING } from '../../domain/library/chunking.js';
import { wordsOf } from '../../domain/text.js';
import { defaultEmbedder, type Embedder, embedderFor } from '../llm/embed.js';

export interface Collection {
  name: string;
  schema_name: string;
  table_name: string;
  chunking: Chunking['strategy'];
  chunk_size: number;
  chunk_overlap: number;
  embedding_model: string;
  embedding_url: string | null;
  database_url: string | null;
  metadata: Record<string, string>;
}

/** A collection, its database and the names of its three tables. */
export interface Library {
  collection: Collection;
  sql: Sql;
  chunks: string;
  documents: string;
  terms: string;
  embedder: () => Embedder;
}

export const DEFAULT_COLLECTION = 'default';

const NAME = /^[a-z][a-z0-9_]{0,39}$/;
const RESERVED_SCHEMAS = /^(raw|staging|intermediate|marts|information_schema|pg_.*)$/;
const OWN_COLUMNS =
  'id text chunk_index filename source_pipeline embedding document_id page section heading document_type company year tags summary terms term_count'.split(
    ' ',
  );
const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];
/** Metadata may set these of the library's own columns. */
export const OVERRIDABLE = ['document_type', 'company', 'year'];

/** Metadata with snake_case keys, each of which becomes a column. */
export function checkMetadata(metadata: Record<string, string> = {}): Record<string, string> {
  const entries = Object.entries(metadata).map(([given, value]) => {
    const key = wordsOf(given.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).join('_');
    if (!NAME.test(key))
      throw new UsageError(
        `The metadata key "${given}" must start with a letter and be at most 40 letters and digits.`,
      );
    if ([...OWN_COLUMNS, ...SYSTEM_COLUMNS].includes(key) && !OVERRIDABLE.includes(key))
      throw new UsageError(`The metadata key "${key}" is one of the table's own columns.`);
    if (key === 'year' && !/^\d{4}$/.test(value)) throw new UsageError(`The year "${value}" is not four digits.`);
    return [key, value] as const;
  });
  return Object.fromEntries(entries);
}

export const listCollections = async (services: Services): Promise<Collection[]> =>
  (await services.db())<Collection[]>`select * from raw.collections order by name`;

/** Defines a collection. Its embedding model is fixed now, so that its vectors stay comparable. */
export async function createCollection(
  services: Services,
  given: Partial<Collection> & { name: string },
): Promise<Collection> {
  const { settings } = services;
  const embedding = given.embedding_model
    ? { model: given.embedding_model, url: given.embedding_url ?? settings.KVARTAL_EMBEDDING_URL }
    : { model: defaultEmbedder(settings).model, url: settings.KVARTAL_EMBEDDING_URL };
  const size = given.chunk_size ?? DEFAULT_CHUNKING.size;
  const collection: Collection = {
    name: given.name,
    schema_name: given.schema_name ?? 'library',
    table_name: given.table_name ?? (given.name === DEFAULT_COLLECTION ? 'chunks' : given.name),
    chunking: given.chunking ?? DEFAULT_CHUNKING.strategy,
    chunk_size: size,
    chunk_overlap: given.chunk_overlap ?? Math.min(DEFAULT_CHUNKING.overlap, Math.floor(size / 2)),
    embedding_model: embedding.model,
    embedding_url: embedding.url ?? null,
    database_url: given.database_url ?? null,
    metadata: checkMetadata(given.metadata),
  };
  const badName = [collection.name, collection.schema_name, collection.table_name].find((name) => !NAME.test(name));
  if (badName !== undefined)
    throw new UsageError(`"${badName}" must be lower-case letters, digits and underscores, at most 40.`);
  if (RESERVED_SCHEMAS.test(collection.schema_name))
    throw new UsageError(`The schema ${collection.schema_name} is reserved.`);
  if (given.embedding_url && !given.embedding_model)
    throw new UsageError('An embedding URL needs an embedding model too.');
  checkChunking(chunkingOf(collection));
  if (collection.database_url) await services.otherDb(collection.database_url);
  await insertRows(await services.db(), 'raw.collections', [collection], 'on conflict do nothing');
  const stored = (await listCollections(services)).find(({ name }) => name === collection.name);
  const isSame =
    stored &&
    Object.entries(collection).every(([key, value]) => key === 'metadata' || stored[key as keyof Collection] === value);
  if (!isSame)
    throw new UsageError(`There is already a collection ${stored ? `called ${collection.name}` : 'with that table'}.`);
  return stored;
}

export const chunkingOf = (collection: Collection): Chunking => ({
  strategy: collection.chunking,
  size: collection.chunk_size,
  overlap: collection.chunk_overlap,
});

export function libraryOf(services: Services, collection: Collection, sql: Sql): Library {
  const chunks = `${collection.schema_name}.${collection.table_name}`;
  const embedder = () => embedderFor(services.settings, collection.embedding_model, collection.embedding_url);
  return { collection, sql, chunks, documents: `${chunks}_documents`, terms: `${chunks}_terms`, embedder };
}

/** A collection by name. The default one makes itself. */
export async function openLibrary(services: Services, name = DEFAULT_COLLECTION): Promise<Library> {
  const known = (await listCollections(services)).find((collection) => collection.name === name);
  if (!known && name !== DEFAULT_COLLECTION)
    throw new KvartalError('not_found', `There is no collection "${name}". \`kvartal collections add\` makes one.`);
  const collection = known ?? (await createCollection(services, { name }));
  return libraryOf(
    services,
    collection,
    await (collection.database_url ? services.otherDb(collection.database_url) : services.db()),
  );
}

/** The columns of a collection's table, and the dimension of its vectors; undefined before its first document. */
export async function shapeOf(
  sql: Queries,
  { chunks, documents }: Library,
): Promise<{ columns: string[]; dimension: number } | undefined> {
  const rows = await sql<{ name: string; size: number }[]>`
    select attname as name, atttypmod as size from pg_attribute
    where attrelid = to_regclass(${quoted(chunks)}) and to_regclass(${quoted(documents)}) is not null and attnum > 0 and not attisdropped`;
  return rows.length
    ? { columns: rows.map(({ name }) => name), dimension: rows.find(({ name }) => name === 'embedding')!.size }
    : undefined;
}

const quoted = (table: string): string => table.split('.').map(quoteName).join('.');

/** Makes a collection's tables on first use, and a column for each new metadata key. Other writers wait until the transaction ends. */
export async function ensureTables(
  tx: Queries,
  library: Library,
  dimension: number,
  metadataKeys: string[],
): Promise<void> {
  await lockFor(tx, library.chunks);
  const shape = await shapeOf(tx, library);
  const [chunks, documents, terms] = [library.chunks, library.documents, library.terms].map(quoted);
  if (shape && shape.dimension !== dimension) {
    throw new KvartalError(
      'dimension',
      `The collection holds vectors of ${shape.dimension} dimensions, but its model now gives ${dimension}.`,
    );
  }
  if (!shape) {
    await tx.unsafe(`
      create schema if not exists ${quoteName(library.collection.schema_name)};
      create table ${documents} (
        id text primary key, filename text not null, file_id text not null, fingerprint text not null, format text not null,
        document_type text, company text, year integer, period_end date,
        chunk_count integer not null, term_count integer not null, indexed_at timestamptz not null default now());
      create table ${chunks} (
        id uuid primary key, text text not null, chunk_index integer not null, filename text not null, source_pipeline text not null,
        embedding vector(${dimension}) not null, document_id text not null references ${documents} on delete cascade,
        page integer, section text, heading text, document_type text, company text, year integer, tags text[] not null, summary text,
        terms jsonb not null, term_count integer not null)
        -- A vector that stays in its row is rescored without a second look-up.
        with (toast_tuple_target = 8160);
      create table ${terms} (term text collate "C" primary key, chunks integer not null);
      create index on ${terms} (reverse(term));
      create index on ${documents} (file_id);
      create index on ${chunks} (document_id, page);
      create index on ${chunks} using gin (terms) with (gin_pending_list_limit = 512);
      create index on ${chunks} using hnsw ((binary_quantize(embedding)::bit(${dimension})) bit_hamming_ops)`);
  }
  for (const key of metadataKeys.filter((own) => !(shape?.columns ?? OWN_COLUMNS).includes(own))) {
    await tx.unsafe(`alter table ${chunks} add column ${quoteName(key)} text`);
  }
}
