import { setTimeout as sleep } from 'node:timers/promises';
import { targetsOf } from '../domain/backfill/range.js';
import { duration } from '../domain/backfill/wording.js';
import { findMetric } from '../domain/catalogue.js';
import { isRefreshed } from '../domain/companies.js';
import { KvartalError, RateLimited } from '../domain/errors.js';
import { batches, unique } from '../domain/lists.js';
import { quarterLabel } from '../domain/periods.js';
import type { EventData, KvartalEvent } from '../inngest.config.js';
import { finishRun, type RunRef, startRun } from '../steps/audit/runs.js';
import { allCompanies, requireCompany, unknownNames } from '../steps/companies/list.js';
import {
  type PeriodOutcome,
  type RefreshOptions,
  refreshPeriod,
  rejectionNote,
} from '../steps/discover/refresh-period.js';
import { isBackfill, requestBackfill } from './backfill.js';
import { phasesOf, type Workflow } from './step-tools.js';

// Small sends keep a run far inside Inngest's 5,000 events.
const EVENTS_PER_SEND = 200;
const COMPANIES_PER_POLL_STEP = 6;
const MAX_ERROR_LENGTH = 2000;
const [MAX_PAUSES, LONGEST_PAUSE_MS] = [5, 900_000];

export const refreshRun = (runId: string, company: string): RunRef => ({
  id: runId,
  kind: 'discovery',
  source: company,
});

/** Waits out a rate limit. Under Inngest the step fails instead, and is tried again after the pause. */
async function patiently<T>({ services, step }: Workflow, look: () => Promise<T>): Promise<T> {
  for (let pauses = 0; ; pauses++) {
    try {
      return await look();
    } catch (error) {
      const isPause = error instanceof RateLimited && error.retryAfterMs <= LONGEST_PAUSE_MS;
      if (!isPause || step.isDurable || pauses === MAX_PAUSES) throw error;
      services.warn(`Waiting ${duration(error.retryAfterMs / 1000)}, since ${error.host} has asked for a pause.`);
      await sleep(error.retryAfterMs);
    }
  }
}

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

  const outcomes: (PeriodOutcome & { company: string })[] = [];
  for (const target of targets) {
    const name = target ? quarterLabel(target) : 'latest';
    const look = async () =>
      // The company is read again, since an earlier quarter may have resolved its slug.
      refreshPeriod(services, runId, await requireCompany(await services.db(), company.id), target, {
        ...request,
        metrics,
        failsOnOutage: step.isDurable,
      });
    const outcome = await phasesOf(workflow, run)(`discover ${name}`, () => patiently(workflow, look));
    const data = {
      ...outcome.publish,
      company: company.name,
      period: outcome.period_end,
      metrics,
      force: request.force,
      is_backfill: request.is_backfill ?? Boolean(request.since),
    };
    if (outcome.publish) await step.send(`publish ${name}`, [{ name: 'report/published', data }]);
    outcomes.push({ company: company.name, ...outcome });
  }
  const missed = outcomes
    .filter(({ outcome }) => outcome === 'not_found' || outcome === 'unreachable')
    .map(({ period_end }) => (period_end ? quarterLabel(period_end) : 'latest'));
  const tried = unique(
    outcomes
      .filter(({ outcome }) => outcome === 'not_found' || outcome === 'unreachable')
      .flatMap(({ notes, rejections }) => [...notes, ...rejections.map(rejectionNote)]),
  );
  const error =
    missed.length === outcomes.length
      ? ['No report was found.', ...tried].join(' ').slice(0, MAX_ERROR_LENGTH)
      : undefined;
  const count = (wanted: PeriodOutcome['outcome']) => outcomes.filter(({ outcome }) => outcome === wanted).length;
  await step.run('finish', async () => ({
    found: count('found'),
    up_to_date: count('up_to_date'),
    not_published: count('not_published'),
    missed,
    cost_usd: await finishRun(services, run, { missed, error, notes: [...(workflow.notes ?? []), ...tried] }),
  }));
  // Inngest then shows the run as failed, and its failure handler announces it. A command prints the outcomes instead.
  if (error && step.isDurable) throw new KvartalError('not_found', error);
  return outcomes;
}

const listCompanies = ({ services, step }: Workflow): Promise<string[]> =>
  step.run('list companies', async () =>
    (await allCompanies(await services.db())).filter(isRefreshed).map(({ id }) => id),
  );

/** Starts a backfill for the companies that are known. Returns the other names, each of which is to fail on its own. */
async function backfillKnown(workflow: Workflow, request: Parameters<typeof requestBackfill>[1]): Promise<string[]> {
  const { companies } = request;
  const unknown = await workflow.step.run('check names', async () =>
    unknownNames(await workflow.services.db(), companies ?? []),
  );
  const known = companies?.filter((name) => !unknown.includes(name));
  if (known?.length !== 0) await requestBackfill(workflow, { ...request, companies: known });
  return unknown;
}

/** A backfill is one job. Any other refresh fans out, to one company refresh for each listed company. */
export async function refreshPortfolio(
  workflow: Workflow,
  asked: EventData<'portfolio/refresh.requested'>,
): Promise<{ companies: number }> {
  const { companies, ...request } = asked;
  targetsOf(request);
  const names = companies ?? (await listCompanies(workflow));
  const alone = isBackfill(asked) ? await backfillKnown(workflow, asked) : names;
  for (const [index, batch] of batches(alone, EVENTS_PER_SEND).entries()) {
    await workflow.step.send(
      `fan out ${index + 1}`,
      batch.map((company) => ({ name: 'company/refresh.requested', data: { ...request, company } })),
    );
  }
  return { companies: names.length };
}

/** Looks for each company's latest report, a few companies a step, since Inngest counts steps and most polls find nothing. */
export async function pollCompanies(workflow: Workflow): Promise<{ companies: number; published: number }> {
  const { services, step, runId } = workflow;
  const ids = await listCompanies(workflow);
  async function newsOf(id: string): Promise<KvartalEvent[]> {
    const company = await requireCompany(await services.db(), id);
    try {
      const { publish, period_end: period } = await refreshPeriod(services, runId, company, undefined, {
        max_age_hours: 0,
      });
      return publish ? [{ name: 'report/published', data: { ...publish, company: company.name, period } }] : [];
    } catch (error) {
      if (!(error instanceof KvartalError)) throw error;
      services.log.warn({ company: id, error: error.message }, 'poll failed');
      return [];
    }
  }
  let published = 0;
  for (const [index, batch] of batches(ids, COMPANIES_PER_POLL_STEP).entries()) {
    const events = await step.run(`poll ${index + 1}`, async () => {
      const found: KvartalEvent[] = [];
      for (const id of batch) found.push(...(await newsOf(id)));
      return found;
    });
    if (events.length) await step.send(`publish ${index + 1}`, events);
    published += events.length;
  }
  return { companies: ids.length, published };
}
