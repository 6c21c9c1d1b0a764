import { z } from 'zod';
import { sha256 } from '../../adapters/hash.js';
import { pack, unpack } from '../../adapters/packed-json.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { fileName } from '../../domain/display/format.js';
import { layoutOfDocument } from '../../domain/layout/outline.js';
import type { DocumentLayout } from '../../domain/layout/types.js';
import { type Chunk, chunksOf } from '../../domain/library/chunking.js';
import {
  describeDocument,
  DOCUMENT_TYPES,
  type DocumentFacts,
  summaryOf,
  tagsOf,
} from '../../domain/library/enrich.js';
import { type Part, partsOfLayout } from '../../domain/library/parts.js';
import { batches, unique } from '../../domain/lists.js';
import { endDate, yearOf } from '../../domain/periods.js';
import { identifyReport } from '../../domain/reader/identity/identify.js';
import { LAYOUT_VERSION } from '../../domain/versions.js';
import { allCompanies } from '../companies/list.js';
import { answerFrom, hasModelKey } from '../llm/ask-model.js';
import { embed } from '../llm/embed.js';
import { isPdf, storedFile, unpackPortfolio } from '../read/files.js';
import { layoutOf } from '../read/layouts.js';
import { withOcr } from '../read/ocr-pages.js';
import { discardDrafts, draftKey } from '../shared-results.js';
import { checkMetadata, chunkingOf, openLibrary, OVERRIDABLE } from './collections.js';
import { type IndexedChunk, listDocuments, storeDocument } from './documents.js';

export interface IngestRequest {
  file: string;
  filename: string;
  /** See `StoredDocument.id`. An upload is known by its name. */
  documentId?: string;
  pipeline?: 'ingest' | 'upload' | 'report';
  collection?: string;
  metadata?: Record<string, string>;
  enrich?: 'rules' | 'model';
}

/** A document between two steps. It waits in the blob store, so that steps pass only its key. */
interface Draft {
  format: string;
  facts: DocumentFacts;
  parts: Part[];
  chunks: (Chunk & Partial<IndexedChunk>)[];
}

export interface IngestJob extends IngestRequest {
  runId: string;
  fingerprint: string;
}

const CHUNKS_PER_CALL = 20;

const STAGES = ['text', 'chunks', 'enriched', 'embedded'] as const;

async function advance(
  services: Services,
  job: IngestJob,
  stage: (typeof STAGES)[number],
  work: (draft: Draft) => Promise<Draft> | Draft,
): Promise<{ chunks: number }> {
  const earlier = STAGES[STAGES.indexOf(stage) - 1];
  const draft = await work(earlier ? await readDraft(services, job, earlier) : ({} as Draft));
  await services.blobs.put(draftKey(job.runId, stage), pack(draft));
  return { chunks: draft.chunks.length };
}

const readDraft = async (services: Services, job: IngestJob, stage: string): Promise<Draft> =>
  unpack<Draft>(await storedFile(services, draftKey(job.runId, stage)));

export { discardDrafts };

const documentIdOf = ({ documentId, filename }: IngestRequest): string => documentId ?? `upload:${filename}`;

/** What would decide a document's chunks, their number if it is already stored that way, and whether it replaces another file. */
export async function planIngest(
  services: Services,
  request: IngestRequest,
): Promise<{ fingerprint: string; collection: string; unchanged?: number; replaced: boolean }> {
  if (request.enrich === 'model' && !hasModelKey(services))
    throw new UsageError('Enriching by a model needs OPENAI_API_KEY.');
  const library = await openLibrary(services, request.collection);
  const fingerprint = sha256(
    JSON.stringify([request.file, checkMetadata(request.metadata), request.enrich ?? 'rules', LAYOUT_VERSION]),
  );
  const twins = await listDocuments(library, request.file);
  const same = twins.find(
    (stored) =>
      request.pipeline === 'report' || (stored.filename === request.filename && stored.fingerprint === fingerprint),
  );
  const namesake =
    request.pipeline === 'report'
      ? undefined
      : (await listDocuments(library)).find(({ id }) => id === documentIdOf(request));
  const replaced = namesake !== undefined && namesake.file_id !== request.file;
  return { fingerprint, collection: library.collection.name, unchanged: same?.chunk_count, replaced };
}

/** A report's layout holds only the scanned pages that have tables. The library wants the prose too. */
async function fullLayout(services: Services, job: IngestJob, bytes: Buffer): Promise<DocumentLayout> {
  const layout = await layoutOf(services, job.file);
  const isScan = layout.pages.some((page) => page.textSource === 'ocr') && job.pipeline !== 'report';
  return isScan ? layoutOfDocument(await withOcr(services, bytes, structuredClone(layout.pages), true)) : layout;
}

export function extractText(services: Services, job: IngestJob): Promise<{ chunks: number }> {
  return advance(services, job, 'text', async () => {
    const [bytes, companies] = [await storedFile(services, job.file), await allCompanies(await services.db())];
    if (bytes.length === 0) throw new KvartalError('empty', 'The file is empty.');
    const layout =
      isPdf(bytes) &&
      !/^\w[\w-]*:/.test(bytes.toString('latin1', 0, 40)) &&
      !(await unpackPortfolio(services, bytes)).length
        ? await fullLayout(services, job, bytes)
        : undefined;
    const { format, parts } = layout
      ? { format: 'pdf', parts: partsOfLayout(layout) }
      : await services.workers().run('document', { bytes, filename: job.filename });
    const unread = unique(parts.flatMap((part) => part.unread ?? []));
    if (unread.length) {
      const note = `Not read: ${unread.join('; ')}.`;
      services.warn(`${job.filename}: ${note}`);
      await (await services.db())`update raw.runs set notes = ${[note]}::text[] where id = ${job.runId}`;
    }
    const facts = describeDocument(
      job.filename,
      format,
      parts
        .slice(0, 40)
        .map(({ text }) => text)
        .join('\n'),
      companies,
    );
    const { company, period, type } = layout ? identifyReport(layout, companies) : {};
    const ofReport =
      period && type && facts.document_type !== 'presentation'
        ? { document_type: `${type}_report` as const, year: yearOf(period.end), period_end: endDate(period.end) }
        : {};
    return { format, parts, chunks: [], facts: { ...facts, ...ofReport, company: company ?? facts.company } };
  });
}

export function chunkText(services: Services, job: IngestJob): Promise<{ chunks: number }> {
  return advance(services, job, 'chunks', async (draft) => {
    const chunks = chunksOf(draft.parts, chunkingOf((await openLibrary(services, job.collection)).collection));
    if (chunks.length === 0) throw new KvartalError('empty', 'The file holds no text.');
    return { ...draft, parts: [], chunks };
  });
}

const enrichment = z.object({
  document_type: z.enum(DOCUMENT_TYPES),
  company: z.string().nullable(),
  year: z.number().int().nullable(),
  chunks: z.array(z.object({ index: z.number().int(), summary: z.string(), tags: z.array(z.string()) })),
});

export function enrichChunks(services: Services, job: IngestJob): Promise<{ chunks: number }> {
  return advance(services, job, 'enriched', async (draft) => {
    const chunks = draft.chunks.map((chunk) => ({
      ...chunk,
      tags: tagsOf(chunk.text, services.catalogue),
      summary: summaryOf(chunk.text),
    }));
    let { facts } = draft;
    for (const batch of job.enrich === 'model' ? batches(chunks, CHUNKS_PER_CALL) : []) {
      const { answer } = await answerFrom(
        services,
        { runId: job.runId, tier: 'enrich' },
        {
          name: 'enrichment',
          instructions:
            "Give the document's type, company and year, and for each chunk a summary of one sentence and up to five financial tags in snake_case.",
          data: { filename: job.filename, chunks: batch.map(({ text }, index) => ({ index, text })) },
          schema: enrichment,
        },
      );
      for (const { index, summary, tags } of answer.chunks)
        if (batch[index]) Object.assign(batch[index], { summary, tags: unique([...batch[index].tags, ...tags]) });
      facts = {
        ...facts,
        document_type: facts.document_type === 'other' ? answer.document_type : facts.document_type,
        company: facts.company ?? answer.company,
        year: facts.year ?? answer.year,
      };
    }
    return { ...draft, facts, chunks };
  });
}

export function embedChunks(services: Services, job: IngestJob): Promise<{ chunks: number }> {
  return advance(services, job, 'embedded', async (draft) => {
    const { embedder } = await openLibrary(services, job.collection);
    const vectors = await embed(
      services,
      { runId: job.runId },
      embedder(),
      draft.chunks.map(({ heading, text }) => `${heading ?? ''}\n${text}`),
    );
    return { ...draft, chunks: draft.chunks.map((chunk, index) => ({ ...chunk, embedding: vectors[index] })) };
  });
}

export async function upsertChunks(services: Services, job: IngestJob): Promise<{ chunks: number }> {
  const [library, { format, facts, chunks }] = [
    await openLibrary(services, job.collection),
    await readDraft(services, job, 'embedded'),
  ];
  const metadata = { ...library.collection.metadata, ...checkMetadata(job.metadata) };
  const overrides = Object.fromEntries(Object.entries(metadata).filter(([key]) => OVERRIDABLE.includes(key)));
  const document = {
    id: documentIdOf(job),
    filename: job.filename,
    file_id: job.file,
    fingerprint: job.fingerprint,
    format,
    ...facts,
    ...overrides,
  };
  await storeDocument(library, document, chunks as IndexedChunk[], { metadata, pipeline: job.pipeline ?? 'upload' });
  return { chunks: chunks.length };
}

/** Reports that have been extracted but not yet offered to the default collection. */
export async function unindexedReports(services: Services, limit: number, only = ''): Promise<IngestRequest[]> {
  const reports = await (await services.db())<{ id: string; source: string }[]>`
    select id, source from raw.reports
    where period_end is not null and not exists (select from raw.indexed_reports where report_id = id)
      and ${only} in ('', id)
    order by created_at limit ${limit}`;
  return reports.map(({ id, source }) => ({
    file: id,
    filename: fileName(source.replace(/[?#].*/, '')) || id,
    documentId: `report:${id}`,
    pipeline: 'report',
  }));
}

export async function markIndexed(services: Services, reportId: string): Promise<void> {
  await (await services.db())`insert into raw.indexed_reports values (${reportId}) on conflict do nothing`;
}
