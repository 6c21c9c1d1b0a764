import type { Services } from '../../adapters/services.js';
import { QUARTER_RESULTS, type QuarterResult } from '../../domain/backfill/types.js';
import { companyLine, countOf, GAPS } from '../../domain/backfill/wording.js';
import { quarterLabel } from '../../domain/periods.js';
import type { KvartalEvent } from '../../inngest.config.js';
import { finishRun, showRun } from '../audit/runs.js';
import { buildMarts } from '../transform/build-marts.js';
import { backfillProgress } from './progress.js';

/** Brings the mart up to date and ends the run. Returns the events that tell of it. */
export async function finishBackfill(services: Services, id: string): Promise<KvartalEvent[]> {
  await buildMarts(services);
  const { companies, since, until, total } = await backfillProgress(services, id);
  const { kind, source, cost_usd } = await showRun(services, id);
  const missed = companies.flatMap(({ company, quarters }) =>
    GAPS.flatMap((gap) => quarters[gap].map((end) => `${company} ${quarterLabel(end)}`)),
  );
  const error = missed.length === total ? 'No report was found.' : undefined;
  await finishRun(services, { id, kind, source }, { missed, error });
  await (await services.db())`update raw.backfills set finished_at = now(), driver = null where id = ${id}`;

  const counts = Object.fromEntries(QUARTER_RESULTS.map((result) => [result, countOf(companies, result)]));
  const summary = companies.map(companyLine);
  const data = { run_id: id, since, until, ...(counts as Record<QuarterResult, number>), cost_usd, summary };
  const completed: KvartalEvent = { name: 'backfill/completed', data };
  return error ? [completed, { name: 'report/failed', data: { run_id: id, source, error } }] : [completed];
}
