import { randomUUID } from 'node:crypto';
import type { Services } from '../adapters/services.js';
import { messageOf } from '../domain/errors.js';
import { type ReportResult, reportResult } from '../steps/persist/report-result.js';
import { processReport, reportFailed, type ReportRequest, reportRun } from './process-report.js';
import { directSteps, type Workflow } from './step-tools.js';

export interface ExtractResult extends ReportResult {
  source: string;
  run_id: string;
  cached: boolean;
  notes: string[];
  error?: string;
}

export const directWorkflow = (services: Services, onEvent?: Parameters<typeof directSteps>[0]): Workflow => ({
  services,
  step: directSteps(onEvent),
  runId: randomUUID(),
});

/** Runs the report workflow in this process. A failure is recorded and returned, not thrown. `fetchFile` supplies a local file. */
export async function extractDirectly(
  services: Services,
  request: ReportRequest,
  fetchFile?: () => Promise<string>,
): Promise<ExtractResult> {
  const workflow = directWorkflow(services);
  const run = reportRun(workflow.runId, request);
  const head = { source: run.source };
  try {
    const { report_id, cached, notes } = await processReport(workflow, {
      ...request,
      file: request.file ?? (await fetchFile?.()),
    });
    return { ...head, ...(await reportResult(services, report_id)), run_id: run.id, cached, notes };
  } catch (thrown) {
    const error = messageOf(thrown);
    await reportFailed(workflow, run, error).catch(() => undefined);
    const nothing = {
      company: null,
      period_end: null,
      signal: 'failed' as const,
      values: [],
      missing: [],
      report_id: null,
    };
    return { ...head, ...nothing, run_id: run.id, cached: false, notes: [], error };
  }
}
