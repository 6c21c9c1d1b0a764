import { unique } from '../domain/lists.js';
import type { RunRef } from '../steps/audit/runs.js';
import { modelTiers } from '../steps/cache/report-cache.js';
import { type LayoutJob, layoutResult } from '../steps/extract/layout-result.js';
import { extractMetric, visionPartOf } from '../steps/extract/metric-result.js';
import { detailOfTier, planVision, type TierResult, webTier } from '../steps/extract/model-tiers.js';
import { visionBreakdowns } from '../steps/extract/vision-breakdowns.js';
import type { Findings } from '../steps/persist/persist-report.js';
import { phasesOf, type Workflow } from './step-tools.js';

interface Sought {
  metrics: string[];
  /** The event named them. */
  isNamed: boolean;
  url?: string;
}

/**
 * Takes the metrics through the tiers. The layout tier settles most in one step. One that it leaves unresolved or unproved, or
 * that the event names, gets a parallel step of its own, which asks the vision tier. What is left after that goes to the web tier.
 */
export async function extractMetrics(
  workflow: Workflow,
  run: RunRef,
  job: LayoutJob,
  { metrics, isNamed, url }: Sought,
): Promise<Pick<Findings, 'outcomes' | 'modelFigures' | 'modelBreakdowns' | 'tried'> & { notes: string[] }> {
  const { services, step } = workflow;
  const phase = phasesOf(workflow, run);
  const tiers = modelTiers(services, url);
  const unchased = services.catalogue.metrics.filter(({ traits }) => traits.includes('never_chased'));
  const isChased = (metric: string) => !unchased.some(({ key }) => key === metric);
  const { outcomes, open, groups } = await phase(
    'layout',
    async () => {
      const { figures, outcomes, single } = await layoutResult(services, job);
      const unresolved = metrics.filter((metric) => outcomes[metric] === 'unresolved');
      const open = unique([...unresolved, ...single.filter((metric) => metrics.includes(metric))]);
      const sought = open.filter(isChased);
      const groups = tiers.includes('vision') && sought.length ? await planVision(services, job, sought) : [];
      const accepted = figures.filter((figure) => figure.accepted).length;
      return { candidates: figures.length, accepted, outcomes, open, groups };
    },
    ({ candidates, accepted }) => ({ candidates, accepted }),
  );
  const hasPages = (metric: string) => groups.some((group) => group.metrics.includes(metric));
  const byVision = await Promise.all(
    metrics
      .filter((metric) => isNamed || hasPages(metric))
      .map((metric) =>
        step.run(`extract ${metric}`, () => extractMetric(services, run, job, metric, groups)).then(visionPartOf),
      ),
  );

  const unresolved = open.filter((metric) => outcomes[metric] === 'unresolved');
  const isFound = (metric: string) =>
    byVision.some(({ figures }) => figures.some((own) => own.metric === metric && own.accepted));
  const left = unresolved.filter((metric) => !isFound(metric) && isChased(metric));
  const byWeb: TierResult[] =
    tiers.includes('web') && url && left.length && !byVision.some(({ isStopped }) => isStopped)
      ? [await phase('web', () => webTier(services, run.id, job, left, url), detailOfTier)]
      : [];

  const results = [...byVision, ...byWeb];
  const mayAsk = tiers.includes('vision') && !isNamed && !results.some(({ isStopped }) => isStopped);
  const tables = mayAsk ? await step.run('vision breakdowns', () => visionBreakdowns(services, run, job)) : undefined;

  const hasTried = (results: TierResult[], metric: string) => results.some(({ tried }) => tried.includes(metric));
  // With no page to show, the vision tier has done all that it can.
  const hasNoPage = (metric: string) => tiers.includes('vision') && unresolved.includes(metric) && !hasPages(metric);
  const triedOn = (metric: string) => [
    ...(hasTried(byVision, metric) || hasNoPage(metric) ? ['vision'] : []),
    ...(hasTried(byWeb, metric) ? ['web'] : []),
  ];
  return {
    outcomes: Object.fromEntries(metrics.map((metric) => [metric, outcomes[metric] ?? 'not_reported'])),
    modelFigures: results.flatMap(({ figures }) => figures),
    modelBreakdowns: tables?.cells,
    tried: Object.fromEntries(open.map((metric) => [metric, isChased(metric) ? triedOn(metric) : tiers])),
    notes: unique([...results.flatMap(({ notes }) => notes), ...(tables?.notes ?? [])]),
  };
}
