import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import { z } from 'zod';
import { HOW_TO_START_INNGEST, inngestUrl, isInngestUp } from '../adapters/inngest-endpoint.js';
import type { Services } from '../adapters/services.js';
import { findMetric } from '../domain/catalogue.js';
import { KvartalError, messageOf, UsageError } from '../domain/errors.js';
import { extractAllDirectly, extractDirectly, ingestDirectly } from '../functions/run-directly.js';
import { type KvartalEvent, parseEvent } from '../inngest.config.js';
import { whileAlive } from '../steps/audit/heartbeat.js';
import { finishRun, listRuns, type RunRef, showRun, startRun } from '../steps/audit/runs.js';
import { checkMetadata, openLibrary } from '../steps/library/collections.js';
import { assertPdf, sourcesOf, storeFile, storeReports } from '../steps/read/files.js';
import { findReport } from '../steps/review/reports.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import type { InngestLink } from '../functions/inngest.js';
import { count, fileId, flag, paging, type Route, route } from './route.js';

const mode = z
  .enum(['inngest', 'direct'])
  .default('inngest')
  .describe('direct runs the work in this server, with no Inngest');
const text = z.string().optional();

function parseJson(given: unknown): unknown {
  try {
    return typeof given === 'string' ? JSON.parse(given) : given;
  } catch {
    return given;
  }
}

/** The routes that start work and show runs. `idle` resolves when the work started here is done. */
export function submissionRoutes(
  services: Services,
  inngest: InngestLink,
): { routes: Route[]; idle: () => Promise<unknown> } {
  const inTurn = pLimit(1);

  async function submit(run: RunRef, how: z.infer<typeof mode>, event: KvartalEvent, direct: () => Promise<unknown>) {
    const unreachable = (detail: string) =>
      new KvartalError(
        'no_inngest',
        `No Inngest server took the event at ${inngestUrl(services.settings) ?? 'Inngest Cloud'}${detail}. ${HOW_TO_START_INNGEST} Or send "mode": "direct" to run it in this server.`,
        true,
      );
    if (how === 'direct') {
      await whileAlive(services, run.id, () => startRun(services, run));
      whileAlive(services, run.id, () => inTurn(direct)).catch((error: unknown) =>
        services.log.error({ err: error, run: run.id }, 'direct run failed'),
      );
      return { run_id: run.id };
    }
    if (!(await isInngestUp(services.settings))) throw unreachable('');
    const problem = await inngest.register();
    if (problem) throw unreachable(` (this server could not register: ${problem})`);
    await startRun(services, run);
    await inngest.client.send(event).catch(async (error: unknown) => {
      const failure = unreachable(` (${messageOf(error)})`);
      await finishRun(services, run, { error: failure.message });
      throw failure;
    });
    return { run_id: run.id };
  }

  /** In direct mode, the last report of an upload builds the marts for all. */
  async function submitReport(given: object, how: z.infer<typeof mode>, isLast: boolean): Promise<string> {
    const id = randomUUID();
    const data = parseEvent('report/published', { ...given, run_id: id });
    const direct = () => extractAllDirectly(services, data).then(() => (isLast ? buildMarts(services) : undefined));
    await submit(
      { id, kind: 'report', source: data.source ?? data.url! },
      how,
      { name: 'report/published', data },
      direct,
    );
    return id;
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
        const reports = file ? await storeReports(services, file.bytes) : [];
        const run_ids: string[] = [];
        for (const [at, source] of (file ? sourcesOf(file.name, reports) : [undefined]).entries())
          run_ids.push(await submitReport({ ...given, source, file: reports[at]?.id }, how, at >= reports.length - 1));
        return { run_id: run_ids[0]!, run_ids };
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
        const { source } = await findReport(services, id);
        const result = await extractDirectly(services, {
          ...parseEvent('report/published', {
            file: id,
            source,
            company: company || undefined,
            period: period || undefined,
          }),
          overrides: true,
        });
        if (result.error) throw new KvartalError('unassigned', result.error);
        await buildMarts(services);
        return result;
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
        checkMetadata(given.metadata);
        await openLibrary(services, given.collection);
        const run_id = randomUUID();
        const data = parseEvent('document/uploaded', {
          ...given,
          run_id,
          filename: file.name,
          file: await storeFile(services, file.bytes),
        });
        const direct = () => ingestDirectly(services, data, () => Promise.resolve(data.file));
        return submit(
          { id: run_id, kind: 'ingest', source: file.name },
          how,
          { name: 'document/uploaded', data },
          direct,
        );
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
        },
      },
      ({ limit, offset, indexing }) => listRuns(services, { limit, offset, withIndexing: indexing }),
    ),
    route(
      { method: 'get', path: '/runs/:id', summary: 'A run with its phases and cost', input: { id: z.string() } },
      ({ id }) => showRun(services, id),
    ),
  ];
  return { routes, idle: () => inTurn(() => undefined) };
}
