import type { Services } from '../../adapters/services.js';
import type { PageGroup } from '../../domain/reader/claims/candidate-pages.js';
import type { ReadValue } from '../../domain/reader/read-values.js';
import type { Outcome } from '../../domain/reader/read-report.js';
import { inPhase, type RunRef } from '../audit/runs.js';
import { type LayoutJob, layoutResult } from './layout-result.js';
import { detailOfTier, type TierResult, visionTier } from './model-tiers.js';
import { sharedResult } from '../shared-results.js';
import type { SeenTable } from './vision-breakdowns.js';

/** Enough to know a figure by. The whole of it stays in the layout tier's result, since a run's state travels with every step. */
type Glimpse = Pick<ReadValue, 'tier' | 'period_end' | 'basis' | 'value' | 'currency' | 'page' | 'printed' | 'proof'>;

/** One metric after the layout tier and, where it was asked, the vision tier. */
export interface MetricResult extends Omit<TierResult, 'figures' | 'tables'> {
  outcome: Outcome;
  figures: (Glimpse | ReadValue)[];
}

/** The vision tier's part of it. */
export const visionPartOf = (result: MetricResult): TierResult => ({
  ...result,
  figures: result.figures.filter((figure) => 'metric' in figure),
});

const UNTRIED: TierResult = { figures: [], tried: [], notes: [], isStopped: false };

/** The answer for the last of these groups. They are asked in order, so that the spending cap is known before each call. */
async function visionThrough(
  services: Services,
  run: RunRef,
  job: LayoutJob,
  groups: PageGroup[],
): Promise<TierResult> {
  let result = UNTRIED;
  for (const group of groups) {
    if (result.isStopped) return { ...UNTRIED, isStopped: true };
    const ask = () => visionTier(services, run.id, job, group);
    result = await sharedResult(services, job, `vision-${group.pages.join('-')}`, () =>
      inPhase(services, run, `vision p. ${group.pages.join(', ')}`, ask, detailOfTier),
    );
  }
  return result;
}

/** What the calls gave besides the metrics that their pages were picked for. */
export async function visionBesides(
  services: Services,
  run: RunRef,
  job: LayoutJob,
  groups: PageGroup[],
): Promise<TierResult> {
  const [figures, seen]: [ReadValue[], SeenTable[]] = [[], []];
  for (const [at, { besides }] of groups.entries()) {
    const result = await visionThrough(services, run, job, groups.slice(0, at + 1));
    figures.push(...result.figures.filter(({ metric }) => besides?.includes(metric)));
    seen.push(...(result.tables ?? []));
  }
  return { ...UNTRIED, figures, tables: seen };
}

/** Does the work that is left on a metric. Metrics that share a page share its call, and whichever comes first makes it. */
export async function extractMetric(
  services: Services,
  run: RunRef,
  job: LayoutJob,
  metric: string,
  groups: PageGroup[],
): Promise<MetricResult> {
  const layout = await layoutResult(services, job);
  const read = layout.figures
    .filter((figure) => figure.metric === metric && figure.accepted)
    .map(({ tier, period_end, basis, value, currency, page, printed, proof }) => ({
      tier,
      period_end,
      basis,
      value,
      currency,
      page,
      printed,
      proof,
    }));
  const own = groups.findIndex(({ metrics }) => metrics.includes(metric));
  const { figures, tried, notes, isStopped } = await visionThrough(services, run, job, groups.slice(0, own + 1));
  return {
    ...{ notes, isStopped },
    outcome: layout.outcomes[metric] ?? 'not_reported',
    figures: [...read, ...figures.filter((figure) => figure.metric === metric)],
    tried: tried.filter((key) => key === metric),
  };
}
