import { messageOf } from '../domain/errors.js';
import { finishRun, type RunRef } from '../steps/audit/runs.js';
import { discardDrafts } from '../steps/shared-results.js';
import type { Workflow } from './step-tools.js';

// An outage of the database fails runs, and then outlasts the one retry that Inngest gives a failure handler.
const [FIRST_WAIT_SECONDS, LONGEST_WAIT_SECONDS, MAX_WAITS] = [15, 120, 32];

/** Records a run that has failed for good. `fileId` is the report that it was to read, if that is known. */
export async function runFailed(
  { services, step }: Workflow,
  run: RunRef,
  error: string,
  fileId?: string,
  error_code?: string,
): Promise<void> {
  async function record(): Promise<{ recorded: boolean; error: string }> {
    await discardDrafts(services, run.id);
    // The next refresh must be free to announce the report again.
    if (run.kind === 'report' && fileId)
      await (await services.db())`delete from raw.announcements where file_id = ${fileId}`;
    const artifacts = error_code ? { error_code, pdf: fileId } : undefined;
    await finishRun(services, run, { signal: 'failed', error, artifacts });
    return { recorded: true, error };
  }
  const tryToRecord = () => record().catch((fault: unknown) => ({ recorded: false, error: messageOf(fault) }));

  let { recorded } = await step.run('record failure', step.sleep ? tryToRecord : record);
  if (run.kind === 'report' || run.kind === 'discovery')
    await step.send('announce', [{ name: 'report/failed', data: { run_id: run.id, source: run.source, error } }]);
  for (let wait = 1; !recorded && step.sleep && wait <= MAX_WAITS; wait++) {
    await step.sleep(`wait for the database ${wait}`, Math.min(FIRST_WAIT_SECONDS * wait, LONGEST_WAIT_SECONDS));
    ({ recorded } = await step.run(`record failure ${wait + 1}`, tryToRecord));
  }
}
