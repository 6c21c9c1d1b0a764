import { finishRun, type RunRef } from '../steps/audit/runs.js';
import { discardDrafts } from '../steps/shared-results.js';
import type { Workflow } from './step-tools.js';

/** Records a run that has failed for good. `fileId` is the report that it was to read, if that is known. */
export async function runFailed(
  { services, step }: Workflow,
  run: RunRef,
  error: string,
  fileId?: string,
  error_code?: string,
): Promise<void> {
  await step.run('record failure', async () => {
    await discardDrafts(services, run.id);
    // The next refresh must be free to announce the report again.
    if (run.kind === 'report' && fileId)
      await (await services.db())`delete from raw.announcements where file_id = ${fileId}`;
    const artifacts = error_code ? { error_code, pdf: fileId } : undefined;
    return finishRun(services, run, { signal: 'failed', error, artifacts });
  });
  if (run.kind !== 'report' && run.kind !== 'discovery') return;
  await step.send('announce', [{ name: 'report/failed', data: { run_id: run.id, source: run.source, error } }]);
}
