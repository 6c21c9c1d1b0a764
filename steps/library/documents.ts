import { toSql } from 'pgvector';
import { v5 as uuidOf } from 'uuid';
import { insertRows, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import type { Chunk } from '../../domain/library/chunking.js';
import type { DocumentFacts } from '../../domain/library/enrich.js';
import { termCounts } from '../../domain/library/terms.js';
import { batches, sum } from '../../domain/lists.js';
import { languageOf } from '../../domain/text.js';
import { DEFAULT_COLLECTION, ensureTables, type Library, openLibrary, shapeOf } from './collections.js';

export interface StoredDocument extends DocumentFacts {
  /** Where it came from: a path, an upload's name or a report. A new file from the same place replaces the old. */
  id: string;
  filename: string;
  file_id: string;
  fingerprint: string;
  format: string;
  chunk_count: number;
}

export interface IndexedChunk extends Chunk {
  tags: string[];
  summary: string;
  embedding: number[];
}

/** Takes a document's chunks out of the counts that BM25 uses, then deletes it. */
async function deleteDocument(tx: Queries, { chunks, documents, terms }: Library, id: string): Promise<void> {
  await tx`
    update ${tx(terms)} as known set chunks = known.chunks - gone.chunks
    from (select term, count(*) as chunks from ${tx(chunks)}, jsonb_object_keys(terms) as term where document_id = ${id} group by term) as gone
    where known.term = gone.term collate "C"`;
  await tx`delete from ${tx(documents)} where id = ${id}`;
}

/** Replaces a document's chunks in one transaction. */
export async function storeDocument(
  library: Library,
  document: Omit<StoredDocument, 'chunk_count'>,
  chunks: IndexedChunk[],
  { metadata, pipeline }: { metadata: Record<string, string>; pipeline: string },
): Promise<void> {
  const language = languageOf(
    chunks
      .slice(0, 100)
      .map(({ text }) => text)
      .join(' '),
  );
  const frequencies = new Map<string, number>();
  const { id: document_id, filename, document_type, company, year } = document;
  const rows = chunks.map(({ text, page, section, heading, tags, summary, embedding }, chunk_index) => {
    const counts = termCounts(`${heading ?? ''} ${text}`, language);
    for (const term of counts.keys()) frequencies.set(term, (frequencies.get(term) ?? 0) + 1);
    return {
      id: uuidOf(`${library.collection.name}\n${document_id}\n${chunk_index}`, uuidOf.URL),
      ...{ text, chunk_index, filename, source_pipeline: pipeline, embedding: toSql(embedding) as string, document_id },
      ...{
        page: page ?? null,
        section: section ?? null,
        heading: heading || null,
        document_type,
        company,
        year,
        tags,
        summary,
      },
      terms: Object.fromEntries(counts),
      term_count: sum([...counts.values()]),
      ...metadata,
    };
  });
  await library.sql.begin(async (tx) => {
    await ensureTables(tx, library, chunks[0]!.embedding.length, Object.keys(metadata));
    // The same file under the same name is the same document, wherever it was read from.
    const replaced = await tx<
      { id: string }[]
    >`select id from ${tx(library.documents)} where id = ${document_id} or (file_id = ${document.file_id} and (filename = ${filename} or id like 'report:%'))`;
    for (const { id } of replaced) await deleteDocument(tx, library, id);
    await insertRows(tx, library.documents, [
      { ...document, chunk_count: rows.length, term_count: sum(rows.map((row) => row.term_count)) },
    ]);
    for (const batch of batches(rows, 200)) await insertRows(tx, library.chunks, batch);
    const counted = [...frequencies].map(([term, count]) => ({ term, chunks: count }));
    await insertRows(
      tx,
      library.terms,
      counted,
      `on conflict (term) do update set chunks = "${library.collection.table_name}_terms".chunks + excluded.chunks`,
    );
  });
}

export async function listDocuments(library: Library, fileId?: string): Promise<StoredDocument[]> {
  const { sql } = library;
  if (!(await shapeOf(sql, library))) return [];
  return sql<
    StoredDocument[]
  >`select * from ${sql(library.documents)} ${fileId ? sql`where file_id = ${fileId}` : sql``} order by filename, id`;
}

/** Removes a document by its name or by the path it was read from. */
export async function removeDocument(
  services: Services,
  collection: string | undefined,
  names: string[],
): Promise<StoredDocument> {
  const library = await openLibrary(services, collection);
  const all = await listDocuments(library);
  const byId = all.filter(({ id }) => names.includes(id));
  const [found, other] = byId.length
    ? byId
    : all.filter(({ filename }) => filename.toLowerCase() === names[0]!.toLowerCase());
  if (!found) throw new KvartalError('not_found', `The collection has no document "${names[0]}".`);
  if (other)
    throw new KvartalError('usage', `Several documents have that name. Give one of: ${found.id}, ${other.id}.`);
  await library.sql.begin(async (tx) => {
    await ensureTables(tx, library, (await shapeOf(tx, library))!.dimension, []);
    await deleteDocument(tx, library, found.id);
  });
  // A copy of a stored report stood in for the report's own text, which is now indexed again.
  if (library.collection.name === DEFAULT_COLLECTION && !found.id.startsWith('report:'))
    await (await services.db())`delete from raw.indexed_reports where report_id = ${found.file_id}`;
  return found;
}
