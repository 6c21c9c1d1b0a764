import { unique } from '../domain/lists.js';
import { isDoubted, type ReadValue, withoutRivals } from '../domain/reader/read-values.js';
import type { RunRef } from '../steps/audit/runs.js';
import { modelTiers } from '../steps/cache/report-cache.js';
import { type LayoutJob, layoutResult } from '../steps/extract/layout-result.js';
import { extractMetric, visionBesides, visionPartOf } from '../steps/extract/metric-result.js';
import { detailOfTier, planVision, type TierResult, webTier } from '../steps/extract/model-tiers.js';
import { nameRows } from '../steps/extract/name-rows.js';
import { visionBreakdowns } from '../steps/extract/vision-breakdowns.js';
import type { Findings } from '../steps/persist/persist-report.js';
import { phasesOf, type Workflow } from './step-tools.js';

interface Sought {
  metrics: string[];
  /** The event named them. */
  isNamed: boolean;
  url?: string;
}

type Found = Omit<Findings, 'learned' | 'layout'> & { notes: string[] };

/**
 * Takes the metrics through the tiers. The layout tier settles most in one step, and a model then names the rows that it did not
 * know. A metric that is still unresolved or unproved, or that the event names, gets a parallel step of its own, which asks the
 * vision tier. What is left after that goes to the web tier.
 */
export async function extractMetrics(
  workflow: Workflow,
  run: RunRef,
  job: LayoutJob,
  { metrics, isNamed, url }: Sought,
): Promise<Found> {
  const { services, step } = workflow;
  const phase = phasesOf(workflow, run);
  const tiers = modelTiers(services, url);
  const chased = services.catalogue.metrics.filter(({ traits }) => !traits.includes('never_chased'));
  const isChased = (metric: string) => chased.some(({ key }) => key === metric);
  const { outcomes, open, isPropertyReport } = await phase(
    'layout',
    async () => {
      const { figures, outcomes, single, isPropertyReport } = await layoutResult(services, job);
      const unresolved = metrics.filter((metric) => outcomes[metric] === 'unresolved');
      const open = unique([...unresolved, ...single.filter((metric) => metrics.includes(metric))]);
      const accepted = figures.filter((figure) => figure.accepted).length;
      return { candidates: figures.length, accepted, outcomes, open, isPropertyReport };
    },
    ({ candidates, accepted }) => ({ candidates, accepted }),
  );
  const lacking = chased.filter(
    ({ key, property_only, traits }) =>
      outcomes[key] !== 'found' && (isPropertyReport || !property_only) && !traits.includes('from_capacity'),
  );

  // An answer holds for good, so the rows are held against every metric that the report lacks, or against none.
  const mayName = tiers.includes('vision') && !isNamed && lacking.length > 0;
  const naming = mayName
    ? await phase('naming', () => nameRows(services, run.id, job, lacking), detailOfTier)
    : undefined;
  const isOpen = (metric: string) => metrics.includes(metric) && isChased(metric) && !naming?.settled.includes(metric);
  const [sought, missing] = [open.filter(isOpen), lacking.map(({ key }) => key).filter(isOpen)];
  const maySee = tiers.includes('vision') && !naming?.isStopped;
  const groups =
    maySee && sought.length ? await step.run('plan vision', () => planVision(services, job, sought, missing)) : [];
  const hasPages = (metric: string) => groups.some((group) => group.metrics.includes(metric));
  const byVision = await Promise.all(
    metrics
      .filter((metric) => isNamed || hasPages(metric))
      .map((metric) =>
        step.run(`extract ${metric}`, () => extractMetric(services, run, job, metric, groups)).then(visionPartOf),
      ),
  );
  if (groups.length) byVision.push(await step.run('vision besides', () => visionBesides(services, run, job, groups)));

  const unresolved = open.filter((metric) => outcomes[metric] === 'unresolved');
  const isAnswered = (metric: string) =>
    byVision.some(({ figures }) => figures.some((own) => own.metric === metric && (own.accepted || isDoubted(own))));
  const left = unresolved.filter((metric) => !isAnswered(metric) && isOpen(metric));
  const hasStopped = (results: TierResult[]) => Boolean(naming?.isStopped) || results.some((own) => own.isStopped);
  const byWeb: TierResult[] =
    tiers.includes('web') && url && left.length && !hasStopped(byVision)
      ? [await phase('web', () => webTier(services, run.id, job, left, url), detailOfTier)]
      : [];

  const results = [...byVision, ...byWeb];
  const seen = byVision.flatMap((result) => result.tables ?? []);
  const mayAsk = maySee && !isNamed && !hasStopped(results);
  const tables = mayAsk
    ? await step.run('vision breakdowns', () => visionBreakdowns(services, run, job, seen))
    : undefined;

  const hasTried = (results: TierResult[], metric: string) => results.some(({ tried }) => tried.includes(metric));
  // With no page to show, the vision tier has done all that it can.
  const hasNoPage = (metric: string) => maySee && unresolved.includes(metric) && !hasPages(metric);
  const triedOn = (metric: string) => [
    ...(hasTried(byVision, metric) || hasNoPage(metric) ? ['vision'] : []),
    ...(hasTried(byWeb, metric) ? ['web'] : []),
  ];
  const isRejected = ({ metric, page, box }: ReadValue) =>
    naming?.rejected.some((own) => own.metric === metric && own.page === page && own.box.join() === box.join());
  const read = results.flatMap(({ figures }) => figures).filter((own) => !isRejected(own));
  const modelFigures = [
    ...(naming?.figures.filter(({ metric }) => metrics.includes(metric)) ?? []),
    ...withoutRivals(read, services.catalogue.reasons),
  ];
  const isClosed = (metric: string) =>
    !isOpen(metric) || modelFigures.some((own) => own.metric === metric && isDoubted(own));
  const asked = unique([...open, ...modelFigures.map(({ metric }) => metric)]);
  return {
    outcomes: Object.fromEntries(metrics.map((metric) => [metric, outcomes[metric] ?? 'not_reported'])),
    modelFigures,
    modelBreakdowns: tables?.cells,
    rowAnswers: naming?.answers,
    tried: Object.fromEntries(asked.map((metric) => [metric, isClosed(metric) ? tiers : triedOn(metric)])),
    notes: unique([naming, ...results, tables].flatMap((result) => result?.notes ?? [])),
  };
}
