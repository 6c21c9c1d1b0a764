import { finishRun, type RunRef } from '../steps/audit/runs.js';
import type { Workflow } from './step-tools.js';

/** Records a run that has failed for good. */
export async function runFailed({ services, step }: Workflow, run: RunRef, error: string): Promise<void> {
  await step.run('record failure', async () => {
    if (run.kind === 'ingest') await (await import('../steps/library/ingest.js')).discardDrafts(services, run.id);
    // The next refresh must be free to announce its report again.
    if (run.kind === 'report')
      await (await services.db())`delete from raw.announcements where file_id not in (select id from raw.reports where period_end is not null)`;
    return finishRun(services, run, { signal: 'failed', error });
  });
  if (run.kind !== 'report' && run.kind !== 'discovery') return;
  await step.send('announce', [{ name: 'report/failed', data: { run_id: run.id, source: run.source, error } }]);
}
