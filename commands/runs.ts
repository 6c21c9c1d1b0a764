import type { Services } from '../adapters/services.js';
import { progressLine } from '../domain/backfill/wording.js';
import { failAbandonedRuns } from '../functions/abandoned-runs.js';
import { listRuns, showRun } from '../steps/audit/runs.js';
import { listBackfills } from '../steps/backfill/progress.js';
import { printSummary } from './backfill.js';
import { print, printJson, printRows, printTable } from './output.js';

export async function runs(
  services: Services,
  id: string | undefined,
  { json, limit }: { json?: boolean; limit: number },
): Promise<void> {
  await failAbandonedRuns(services, undefined, (await services.isAlone()) ? new Date() : undefined);
  if (!id) {
    const found = await listRuns(services, { limit });
    const backfills = json ? [] : await listBackfills(services, { limit });
    const unfinished = backfills.filter(({ status }) => status !== 'completed');
    const stateOf = (id: string) => unfinished.find(({ run_id }) => run_id === id)?.status;
    const forPeople = found.map((run) => ({
      run: run.id.slice(0, 18),
      started: run.started_at,
      kind: run.kind,
      result: stateOf(run.id) ?? run.signal ?? run.status,
      found: run.kind === 'report' ? run.found.length : null,
      gaps: run.kind === 'backfill' ? run.missed.length : null,
      ms: run.latency_ms,
      usd: run.cost_usd,
      source: run.source.slice(-60),
    }));
    printRows(found, json, 'There are no runs yet.', forPeople);
    for (const progress of unfinished) print(`\nBackfill ${progress.run_id.slice(0, 8)}: ${progressLine(progress)}`);
    return;
  }
  const run = await showRun(services, id);
  const [progress] = await listBackfills(services, { id: run.id });
  if (json) return printJson({ ...run, progress });
  if (progress) {
    print(`${run.source}: ${progressLine(progress)}\n`);
    return printSummary(progress);
  }
  const { phases, tiers, ...facts } = run;
  for (const [name, value] of Object.entries(facts)) {
    const text = Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? value : JSON.stringify(value);
    if (value !== null && text) print(`${name.padEnd(12)}${text}`);
  }
  print();
  printTable(
    phases.map(({ name, latency_ms, error, detail }) => ({ phase: name, ms: latency_ms, detail: error ?? detail })),
  );
  if (tiers.length === 0) return;
  print();
  printTable(tiers);
}
