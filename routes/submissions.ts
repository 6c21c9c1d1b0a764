import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { findMetric } from '../domain/catalogue.js';
import { messageOf, UsageError } from '../domain/errors.js';
import { parsePeriod } from '../domain/periods.js';
import { assignReport } from '../functions/reread.js';
import { extractAllDirectly, ingestDirectly } from '../functions/run-directly.js';
import { type KvartalEvent, parseEvent } from '../inngest.config.js';
import { whileAlive } from '../steps/audit/heartbeat.js';
import { finishRun, listRuns, type RunRef, showRun, startRun } from '../steps/audit/runs.js';
import { checkMetadata, openLibrary } from '../steps/library/collections.js';
import { assertPdf, isPdf, sourcesOf, storeFile, storeReports } from '../steps/read/files.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import type { InngestLink } from '../functions/inngest.js';
import { count, fileId, flag, paging, parseJson, type Route, route, type Upload } from './route.js';
import { mode, type Mode, senderTo } from './sending.js';

const text = z.string().optional();

/** An archive or a mail may hold a PDF and is not one. A failed download that is named as a PDF is the reader's to refuse. */
function isForReader({ name, bytes }: Upload): boolean {
  const holdsOthers = /^(PK|\xd0\xcf|\w[\w-]*:)/.test(bytes.toString('latin1', 0, 40));
  return !holdsOthers && (isPdf(bytes) || /\.pdf$/i.test(name));
}

/** The routes that start work and show runs. `idle` resolves when the work started here is done. */
export function submissionRoutes(
  services: Services,
  inngest: InngestLink,
): { routes: Route[]; idle: () => Promise<unknown> } {
  const inTurn = pLimit(1);

  async function submit(run: RunRef, how: Mode, event: KvartalEvent, direct: () => Promise<unknown>) {
    if (how === 'direct') {
      await whileAlive(services, run.id, () => startRun(services, run));
      whileAlive(services, run.id, () => inTurn(direct)).catch((error: unknown) =>
        services.log.error({ err: error, run: run.id }, 'direct run failed'),
      );
      return { run_id: run.id };
    }
    const send = await senderTo(services, inngest);
    await startRun(services, run);
    await send(event).catch(async (error: unknown) => {
      await finishRun(services, run, { error: messageOf(error) });
      throw error;
    });
    return { run_id: run.id };
  }

  /** In direct mode, the last report of an upload builds the marts for all. */
  async function submitReport(given: object, how: Mode, isLast: boolean): Promise<string> {
    const id = randomUUID();
    const data = parseEvent('report/published', { ...given, run_id: id });
    async function direct(): Promise<void> {
      await extractAllDirectly(services, data);
      if (isLast) await buildMarts(services);
    }
    await submit(
      { id, kind: 'report', source: data.source ?? data.url! },
      how,
      { name: 'report/published', data },
      direct,
    );
    return id;
  }

  async function submitReports(file: Upload | undefined, given: object, how: Mode) {
    const reports = file ? await storeReports(services, file.bytes) : [];
    const run_ids: string[] = [];
    for (const [at, source] of (file ? sourcesOf(file.name, reports) : [undefined]).entries())
      run_ids.push(await submitReport({ ...given, source, file: reports[at]?.id }, how, at >= reports.length - 1));
    return { run_id: run_ids[0]!, run_ids };
  }

  async function submitDocument(
    { name, bytes }: Upload,
    given: { collection?: string; metadata?: Record<string, string> },
    how: Mode,
  ) {
    checkMetadata(given.metadata);
    await openLibrary(services, given.collection);
    const [run_id, file] = [randomUUID(), await storeFile(services, bytes)];
    const data = parseEvent('document/uploaded', { ...given, run_id, filename: name, file });
    const direct = () => ingestDirectly(services, data, () => Promise.resolve(file));
    await submit({ id: run_id, kind: 'ingest', source: name }, how, { name: 'document/uploaded', data }, direct);
    return { run_id };
  }

  const routes = [
    route(
      {
        method: 'post',
        path: '/reports',
        summary: 'Submit a report by URL or upload',
        status: 202,
        takesFile: true,
        input: {
          url: text,
          company: text,
          period: text,
          metrics: z.preprocess(parseJson, z.array(z.string()).optional()),
          force: flag,
          mode,
        },
      },
      async ({ mode: how, ...given }, { file }) => {
        if (file) assertPdf(file.bytes);
        given.metrics?.forEach((key) => findMetric(services.catalogue, key));
        return submitReports(file, given, how);
      },
    ),
    route(
      {
        method: 'post',
        path: '/reports/:id/assignment',
        summary: 'Give a stored report its company or period',
        input: { id: fileId, company: text, period: text },
      },
      async ({ id, company, period }) => {
        if (period) parsePeriod(period);
        return assignReport(services, id, { company: company?.trim() || undefined, period: period || undefined });
      },
    ),
    route(
      {
        method: 'post',
        path: '/pipeline/upload',
        summary: 'Add a document to the library',
        status: 202,
        takesFile: true,
        input: {
          collection: text,
          metadata: z.preprocess(parseJson, z.record(z.string(), z.coerce.string()).optional()),
          enrich: z.enum(['rules', 'model']).optional(),
          mode,
        },
      },
      async ({ mode: how, ...given }, { file }) => {
        if (!file) throw new UsageError('Send the document as the field "file" of a multipart form.');
        return submitDocument(file, given, how);
      },
    ),
    route(
      {
        method: 'post',
        path: '/files',
        summary: 'Add a file by its content: a PDF is read as a report, and anything else goes to the library',
        status: 202,
        takesFile: true,
        input: { mode },
      },
      async ({ mode: how }, { file }) => {
        if (!file) throw new UsageError('Send the file as the field "file" of a multipart form.');
        if (isForReader(file)) return { kind: 'report', ...(await submitReports(file, {}, how)) };
        const { run_id } = await submitDocument(file, {}, how);
        return { kind: 'document', run_id, run_ids: [run_id] };
      },
    ),
    route(
      {
        method: 'get',
        path: '/runs',
        summary: 'The latest runs',
        input: {
          limit: count(50, 1000),
          offset: paging.offset,
          indexing: flag.describe('false leaves out questions and the indexing of reports'),
          backfill: text.describe("A backfill's id lists its reports' runs, which are otherwise left out"),
        },
      },
      ({ limit, offset, indexing, backfill }) =>
        listRuns(services, { limit, offset, backfill, withIndexing: indexing }),
    ),
    route(
      { method: 'get', path: '/runs/:id', summary: 'A run with its phases and cost', input: { id: z.string() } },
      ({ id }) => showRun(services, id),
    ),
  ];
  return { routes, idle: () => inTurn(() => undefined) };
}
