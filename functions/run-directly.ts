import { randomUUID } from 'node:crypto';
import { isUrl, MEGABYTE, readUserFile, tooLarge } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { codeOf, messageOf } from '../domain/errors.js';
import { once } from '../domain/lists.js';
import type { ExtractResult } from '../domain/reader/result.js';
import type { EventData } from '../inngest.config.js';
import { whileAlive } from '../steps/audit/heartbeat.js';
import type { IngestRequest } from '../steps/library/ingest.js';
import { reportResult } from '../steps/persist/report-result.js';
import { sourcesOf, storeReports } from '../steps/read/files.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { processReport, type ReportRequest, reportRun } from './process-report.js';
import { runFailed } from './run-failed.js';
import { directSteps, type Workflow } from './step-tools.js';

export type { ExtractResult };

type OnEvent = Parameters<typeof directSteps>[0];

export const directWorkflow = (services: Services, onEvent?: OnEvent): Workflow => ({
  services,
  step: directSteps(onEvent),
  runId: randomUUID(),
});

/** Runs the report workflow in this process. A failure is recorded and returned, not thrown. `fetchFile` supplies a local file. */
export async function extractDirectly(
  services: Services,
  request: ReportRequest,
  fetchFile?: () => Promise<string>,
  onEvent?: OnEvent,
): Promise<ExtractResult> {
  const workflow = directWorkflow(services, onEvent);
  const run = reportRun(workflow.runId, request);
  const head = { source: run.source };
  try {
    const { report_id, cached, notes } = await whileAlive(services, run.id, async () =>
      processReport(workflow, { ...request, file: request.file ?? (await fetchFile?.()) }),
    );
    return { ...head, ...(await reportResult(services, report_id)), run_id: run.id, cached, notes };
  } catch (thrown) {
    const error = messageOf(thrown);
    await runFailed(workflow, run, error, request.file, codeOf(thrown)).catch(() => undefined);
    const nothing = {
      company: null,
      period_end: null,
      signal: 'failed' as const,
      values: [],
      missing: [],
      breakdowns: [],
      report_id: null,
    };
    return { ...head, ...nothing, run_id: run.id, cached: false, notes: [], error };
  }
}

/** As `extractDirectly`, but a URL that gives a portfolio has a result for each of its PDFs. */
export async function extractAllDirectly(
  services: Services,
  request: ReportRequest,
  fetchFile?: () => Promise<string>,
): Promise<ExtractResult[]> {
  const further: ReportRequest[] = [];
  const keep: OnEvent = ({ name, data }) => Promise.resolve(name === 'report/published' && further.push(data));
  const results = [await extractDirectly(services, request, fetchFile, keep)];
  for (const next of further) results.push(await extractDirectly(services, next));
  return results;
}

/** Gives a result for each report of one source, as it is read. `store` stores a local file, or each PDF that it holds. */
export async function* extractEach(
  services: Services,
  request: ReportRequest & { source: string },
  store?: () => ReturnType<typeof storeReports>,
): AsyncGenerator<ExtractResult> {
  // A file that fails here fails again in its run, which records it.
  const files = (await store?.().catch(() => undefined)) ?? [];
  for (const [at, source] of sourcesOf(request.source, files).entries())
    yield* await extractAllDirectly(services, { ...request, source }, store && (async () => (await store())[at]!.id));
}

/** Reads a path, a URL or bytes into the mart, as a person's own request. */
export async function extractSource(
  services: Services,
  given: string | Uint8Array,
  { name = 'report.pdf', ...asked }: Pick<ReportRequest, 'company' | 'period' | 'force'> & { name?: string },
): Promise<ExtractResult[]> {
  const { KVARTAL_MAX_FILE_MB: limit } = services.settings;
  const source = typeof given === 'string' ? given : name;
  const store = once(async () => {
    if (given.length > limit * MEGABYTE) throw tooLarge(limit);
    return storeReports(services, typeof given === 'string' ? await readUserFile(given, limit) : Buffer.from(given));
  });
  const url = typeof given === 'string' && isUrl(given) ? given : undefined;
  const results: ExtractResult[] = [];
  for await (const result of extractEach(services, { ...asked, source, url, overrides: true }, url ? undefined : store))
    results.push(result);
  await buildMarts(services);
  return results;
}

/** Runs the ingest workflow in this process. A failure is recorded and returned, not thrown. */
export async function ingestDirectly(
  services: Services,
  request: Omit<IngestRequest, 'file'> & { run_id?: string },
  fetchFile: () => Promise<string>,
): Promise<EventData<'document/indexed'> | { error: string }> {
  const workflow = directWorkflow(services);
  const { ingestDocument, ingestRun } = await import('./ingest-document.js');
  try {
    return await whileAlive(services, request.run_id ?? workflow.runId, async () =>
      ingestDocument(workflow, { ...request, file: await fetchFile() }),
    );
  } catch (error) {
    await runFailed(workflow, ingestRun(workflow.runId, request), messageOf(error), undefined, codeOf(error)).catch(
      () => undefined,
    );
    return { error: messageOf(error) };
  }
}

/** Reads a report, and makes it searchable at once. */
export async function readAndIndex(services: Services, request: ReportRequest): Promise<ExtractResult> {
  const result = await extractDirectly(services, request);
  if (result.report_id) await indexReports(services, undefined, result.report_id);
  return result;
}

/** Indexes the reports that have been extracted since the library was last used, so that `extract` need not. */
export async function indexReports(
  services: Services,
  onStart: (count: number) => void = () => undefined,
  only?: string,
): Promise<void> {
  const pending = await (await import('../steps/library/ingest.js')).unindexedReports(services, 100_000, only);
  if (pending.length) onStart(pending.length);
  for (const request of pending) await ingestDirectly(services, request, () => Promise.resolve(request.file));
}
