import type { EventData } from '../inngest.config.js';
import { finishRun, type RunRef, startRun } from '../steps/audit/runs.js';
import { backfillOf } from '../steps/backfill/queue.js';
import {
  chunkText,
  discardDrafts,
  embedChunks,
  enrichChunks,
  extractText,
  type IngestRequest,
  markIndexed,
  planIngest,
  upsertChunks,
} from '../steps/library/ingest.js';
import { phasesOf, type Workflow } from './step-tools.js';

export const ingestRun = (runId: string, request: { filename?: string; run_id?: string }): RunRef => ({
  id: request.run_id ?? runId,
  kind: 'ingest',
  source: request.filename ?? '',
});

/** From a stored file to searchable chunks: extract text, chunk, enrich, embed, upsert. */
export async function ingestDocument(
  workflow: Workflow,
  request: IngestRequest & { run_id?: string },
): Promise<EventData<'document/indexed'>> {
  const { services, step } = workflow;
  const run = ingestRun(workflow.runId, request);
  const phase = phasesOf(workflow, run);
  const { fingerprint, collection, unchanged, replaced } = await step.run('start', async () => {
    const backfill = request.pipeline === 'report' ? await backfillOf(await services.db(), request.file) : undefined;
    await startRun(services, run, backfill);
    return planIngest(services, request);
  });

  const job = { ...request, runId: run.id, fingerprint };
  const stages = {
    'extract text': extractText,
    chunk: chunkText,
    enrich: enrichChunks,
    embed: embedChunks,
    upsert: upsertChunks,
  };
  let chunks = unchanged ?? 0;
  for (const [name, stage] of unchanged ? [] : Object.entries(stages))
    ({ chunks } = await phase(name, () => stage(services, job)));

  await step.run('finish', async () => {
    if (request.pipeline === 'report') await markIndexed(services, request.file);
    await discardDrafts(services, run.id);
    await finishRun(services, run, {
      is_cached: Boolean(unchanged),
      notes: workflow.notes,
      artifacts: { file: request.file, collection, chunks, replaced },
    });
    return { filename: request.filename, collection, chunks };
  });
  const data = { collection, filename: request.filename, chunks, unchanged: Boolean(unchanged) };
  await step.send('announce', [{ name: 'document/indexed', data }]);
  return data;
}
