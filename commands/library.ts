import path from 'node:path';
import { expandFolders, readUserFile } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import type { Chunking } from '../domain/library/chunking.js';
import { indexReports, ingestDirectly } from '../functions/run-directly.js';
import { checkMetadata, createCollection, listCollections, openLibrary } from '../steps/library/collections.js';
import { listDocuments, removeDocument } from '../steps/library/documents.js';
import { type Filters, searchLibrary } from '../steps/library/search.js';
import { storeFile } from '../steps/read/files.js';
import { print, printJson, printRows, progress, tell } from './output.js';

interface Options {
  collection?: string;
  meta?: string[];
  json?: boolean;
}

const DOCUMENTS = /\.(pdf|docx?|pptx?|xlsx?|x?html?|rtf|msg|eml|mbox|epub|txt|md|markdown|[ct]sv|jsonl?|xml)$/i;

function metadataOf(pairs: string[] = []): Record<string, string> {
  const bad = pairs.find((pair) => !pair.includes('='));
  if (bad !== undefined) throw new UsageError(`Write metadata as key=value, not "${bad}".`);
  return checkMetadata(Object.fromEntries(pairs.map((pair) => pair.split(/=([^]*)/, 2) as [string, string])));
}

export const placeOf = ({
  file,
  page,
  section,
}: {
  file: string;
  page: number | null;
  section: string | null;
}): string => [file, section ?? (page && `p. ${page}`)].filter(Boolean).join(', ');

/** Indexes the reports that `extract` has read since the library was last used. */
export async function catchUp(services: Services, { collection }: Options): Promise<void> {
  if (!collection)
    await indexReports(services, (count) =>
      tell(`Indexing ${count} extracted ${count === 1 ? 'report' : 'reports'} first…`),
    );
}

export async function ingest(
  services: Services,
  inputs: string[],
  options: Options & { enrich?: 'rules' | 'model' },
): Promise<number> {
  const { collection, enrich, json } = options;
  const metadata = metadataOf(options.meta);
  await openLibrary(services, collection);
  const sources = await expandFolders(inputs, DOCUMENTS);
  const bar = progress(sources.length);
  let status = 0;
  for (const source of sources) {
    bar.advance(source);
    const request = {
      filename: path.basename(source).normalize('NFC'),
      documentId: path.resolve(source),
      pipeline: 'ingest' as const,
      collection,
      metadata,
      enrich,
    };
    const result = await ingestDirectly(services, request, async () =>
      storeFile(services, await readUserFile(source, services.settings.KVARTAL_MAX_FILE_MB)),
    );
    bar.clear();
    if (json) printJson({ source, ...result });
    if ('error' in result) tell(`${source}: ${result.error}`);
    else if (!json)
      print(
        `${source}: ${result.chunks} ${result.chunks === 1 ? 'chunk' : 'chunks'}${result.unchanged ? ', unchanged' : ''}`,
      );
    if ('error' in result) status = 1;
  }
  return status;
}

export async function search(
  services: Services,
  query: string,
  options: Options & Filters & { limit: number },
): Promise<void> {
  await catchUp(services, options);
  const hits = await searchLibrary(services, { ...options, query, metadata: metadataOf(options.meta) });
  for (const { file, page, text, score, section } of hits) {
    if (options.json) printJson({ file, page, text, score, section });
    else print(`${placeOf({ file, page, section })}\n${text.replace(/^/gm, '  ')}\n`);
  }
  if (hits.length === 0) tell('No document matches. `kvartal documents` lists them, and `kvartal ingest` adds more.');
  else if (!hits.some(({ isLexicalMatch }) => isLexicalMatch))
    tell('No passage holds any of these words. Those shown are only the nearest in meaning.');
}

export async function documents(services: Services, options: Options): Promise<void> {
  await catchUp(services, options);
  const all = await listDocuments(await openLibrary(services, options.collection));
  const forPeople = all.map(({ filename, document_type, company, year, chunk_count }) => ({
    file: filename,
    type: document_type,
    company,
    year: year && String(year),
    chunks: chunk_count,
  }));
  printRows(all, options.json, 'The collection is empty.', forPeople);
}

export async function remove(services: Services, name: string, options: Options): Promise<void> {
  await catchUp(services, options);
  const { filename, chunk_count } = await removeDocument(services, options.collection, [name, path.resolve(name)]);
  print(`Removed ${filename} and its ${chunk_count} chunks.`);
}

export async function collections(services: Services, { json }: Options): Promise<void> {
  const all = (await listCollections(services)).map((collection) => ({
    ...collection,
    database_url: collection.database_url?.replace(/:[^:/]*@/, ':***@') ?? null,
  }));
  printRows(all, json, 'There are no collections yet. The default one is made on first use.');
}

export async function addCollection(
  services: Services,
  name: string,
  options: Options & {
    schema?: string;
    table?: string;
    chunking?: Chunking['strategy'];
    size?: number;
    overlap?: number;
    embeddingModel?: string;
    embeddingUrl?: string;
    databaseUrl?: string;
  },
): Promise<void> {
  const { schema_name, table_name } = await createCollection(services, {
    name,
    schema_name: options.schema,
    table_name: options.table,
    chunking: options.chunking,
    chunk_size: options.size,
    chunk_overlap: options.overlap,
    embedding_model: options.embeddingModel,
    embedding_url: options.embeddingUrl,
    database_url: options.databaseUrl,
    metadata: metadataOf(options.meta),
  });
  print(`The collection ${name} will keep its chunks in ${schema_name}.${table_name}.`);
}
