import { findMetric } from '../domain/catalogue.js';
import { isRefreshed } from '../domain/companies.js';
import { UsageError } from '../domain/errors.js';
import { batches } from '../domain/lists.js';
import { lastQuarterEnd, parsePeriod, quarterLabel, quartersBetween } from '../domain/periods.js';
import type { EventData } from '../inngest.config.js';
import { finishRun, type RunRef, startRun } from '../steps/audit/runs.js';
import { allCompanies, requireCompany } from '../steps/companies/list.js';
import { type PeriodOutcome, type RefreshOptions, refreshPeriod } from '../steps/discover/refresh-period.js';
import { phasesOf, type Workflow } from './step-tools.js';

type Range = Pick<EventData<'company/refresh.requested'>, 'period' | 'since' | 'until'>;

// Two steps a quarter, and small sends, keep a run far inside Inngest's 1,000 steps and 5,000 events.
const MAX_QUARTERS = 200;
const EVENTS_PER_SEND = 200;

/** The period ends that a request covers, newest first. One undefined entry means the latest. */
export function targetsOf({ period, since, until }: Range): (string | undefined)[] {
  if (period && (since ?? until))
    throw new UsageError('Give either a period or a range with since and until, not both.');
  if (until && !since) throw new UsageError('until needs since.');
  if (!since) return [period && parsePeriod(period)];
  const targets = quartersBetween(parsePeriod(since), until ? parsePeriod(until) : lastQuarterEnd(new Date()));
  if (targets.length === 0 || targets.length > MAX_QUARTERS)
    throw new UsageError(`since must come before until, and by at most ${MAX_QUARTERS} quarters.`);
  return targets.reverse();
}

export const refreshRun = (runId: string, company: string): RunRef => ({
  id: runId,
  kind: 'discovery',
  source: company,
});

/** Finds one company's reports and publishes those that need reading. A quarter that is missing does not stop the others. */
export async function refreshCompany(
  workflow: Workflow,
  request: EventData<'company/refresh.requested'> & RefreshOptions,
): Promise<(PeriodOutcome & { company: string })[]> {
  const { services, step, runId } = workflow;
  const targets = targetsOf(request);
  const metrics = request.metrics?.map((key) => findMetric(services.catalogue, key).key);
  const run = refreshRun(runId, request.company);
  const company = await step.run('start', async () => {
    await startRun(services, run);
    return requireCompany(await services.db(), request.company);
  });

  const outcomes = [];
  for (const target of targets) {
    const name = target ? quarterLabel(target) : 'latest';
    const outcome = await phasesOf(workflow, run)(`discover ${name}`, async () =>
      // The company is read again, since an earlier quarter may have resolved its slug.
      refreshPeriod(services, runId, await requireCompany(await services.db(), company.id), target, {
        ...request,
        metrics,
      }),
    );
    const data = {
      ...outcome.publish,
      company: company.name,
      period: outcome.period_end,
      metrics,
      force: request.force,
    };
    if (outcome.publish) await step.send(`publish ${name}`, [{ name: 'report/published', data }]);
    outcomes.push({ company: company.name, ...outcome });
  }
  const missed = outcomes
    .filter(({ outcome }) => outcome === 'not_found')
    .map(({ period_end }) => (period_end ? quarterLabel(period_end) : 'latest'));
  const error = missed.length === outcomes.length ? 'No report was found.' : undefined;
  await step.run('finish', () => finishRun(services, run, { missed, error }));
  return outcomes;
}

/** Fans out one company refresh for each listed company. */
export async function refreshPortfolio(
  { services, step }: Workflow,
  { companies, ...request }: EventData<'portfolio/refresh.requested'>,
): Promise<{ companies: number }> {
  targetsOf(request);
  const names =
    companies ??
    (await step.run('list companies', async () =>
      (await allCompanies(await services.db())).filter(isRefreshed).map(({ id }) => id),
    ));
  for (const [index, batch] of batches(names, EVENTS_PER_SEND).entries()) {
    await step.send(
      `fan out ${index + 1}`,
      batch.map((company) => ({ name: 'company/refresh.requested', data: { ...request, company } })),
    );
  }
  return { companies: names.length };
}
