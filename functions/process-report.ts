import { findMetric } from '../domain/catalogue.js';
import { KvartalError } from '../domain/errors.js';
import { unique } from '../domain/lists.js';
import { endDate, parsePeriod } from '../domain/periods.js';
import type { EventData } from '../inngest.config.js';
import { finishRun, type RunRef, startRun } from '../steps/audit/runs.js';
import { fileAt, missingMetrics, modelTiers } from '../steps/cache/report-cache.js';
import { discardLayoutResult, layoutResult } from '../steps/extract/layout-result.js';
import type { Extraction } from '../steps/extract/layout-tier.js';
import { planVision, type TierResult, visionTier, webTier } from '../steps/extract/model-tiers.js';
import { type Findings, type Origin, persistReport, persistUnassigned } from '../steps/persist/persist-report.js';
import { reportNotes, reportResult } from '../steps/persist/report-result.js';
import { type Assignment, identifyFile } from '../steps/read/identify.js';
import { layoutKey } from '../steps/read/layouts.js';
import { resolveTerms } from '../steps/terms/resolve-terms.js';
import { phasesOf, type Workflow } from './step-tools.js';

export type ReportRequest = EventData<'report/published'> & Pick<Assignment, 'overrides'>;
export type ReportSummary = EventData<'report/completed'> & { notes: string[] };

const NO_PERIOD =
  'Its period cannot be told from its content, so it may not be a financial report. If it is one, give the period: --period 2025Q3.';

export const reportRun = (runId: string, request: Partial<ReportRequest>): RunRef => ({
  id: request.run_id ?? runId,
  kind: 'report',
  source: request.source ?? request.url ?? request.file ?? '',
});

/**
 * Takes what the layout tier left unresolved to the vision tier, and what that leaves to the web tier. The vision tier also
 * gives a second reading of the `single` values.
 */
async function escalate(
  workflow: Workflow,
  run: RunRef,
  extraction: Extraction,
  { unresolved, single }: { unresolved: string[]; single: string[] },
  url: string | null,
) {
  const { services, step } = workflow;
  const phase = phasesOf(workflow, run);
  const tiers = unresolved.length + single.length ? modelTiers(services, url) : [];
  const results: (TierResult & { tier: string })[] = [];
  const isStopped = () => results.some((result) => result.isStopped);
  const detailOf = ({ figures, notes }: TierResult) => ({
    accepted: figures.filter(({ accepted }) => accepted).map(({ metric }) => metric),
    notes,
  });

  if (tiers.includes('vision')) {
    const groups = await step.run('plan vision', () => planVision(services, extraction, [...unresolved, ...single]));
    const withoutPages = unresolved.filter((metric) => !groups.some((group) => group.metrics.includes(metric)));
    results.push({ tier: 'vision', figures: [], tried: withoutPages, notes: [], isStopped: false });
    // One call at a time, so that the spending cap is known before each.
    for (const group of groups) {
      if (isStopped()) break;
      results.push({
        tier: 'vision',
        ...(await phase(
          `vision p. ${group.pages.join(', ')}`,
          () => visionTier(services, run.id, extraction, group),
          detailOf,
        )),
      });
    }
  }
  const left = unresolved.filter(
    (metric) => !results.some(({ figures }) => figures.some((figure) => figure.metric === metric && figure.accepted)),
  );
  if (tiers.includes('web') && url && left.length && !isStopped()) {
    results.push({
      tier: 'web',
      ...(await phase('web', () => webTier(services, run.id, extraction, left, url), detailOf)),
    });
  }
  const triedBy = (metric: string) =>
    unique(results.filter(({ tried }) => tried.includes(metric)).map(({ tier }) => tier));
  return {
    modelFigures: results.flatMap(({ figures }) => figures),
    tried: Object.fromEntries([...unresolved, ...single].map((metric) => [metric, triedBy(metric)])),
    notes: results.flatMap(({ notes }) => notes),
  };
}

async function extractMissing(
  workflow: Workflow,
  run: RunRef,
  fileId: string,
  metrics: string[],
  given: Assignment & Origin & { isNamed: boolean },
): Promise<string[]> {
  const { services, step } = workflow;
  const phase = phasesOf(workflow, run);
  const report = await phase(
    'read',
    () => identifyFile(services, fileId, given),
    (read) => ({ ...read, period: read.period && endDate(read.period.end) }),
  );
  if (!report.period) {
    await phase('persist', () => persistUnassigned(services, report, given));
    throw new KvartalError('no_period', NO_PERIOD);
  }
  const { terms, learned, notes } = await phase(
    'terms',
    () => resolveTerms(services, run.id, report),
    ({ resolved, defaulted }) => ({ resolved, defaulted }),
  );
  const extraction = { report, terms };
  const job = { ...extraction, learned, runId: run.id };
  const result = () => layoutResult(services, job, step.isDurable);
  const { outcomes: scanned, single } = await phase(
    'layout',
    async () => {
      const { figures, outcomes, single } = await result();
      return {
        candidates: figures.length,
        accepted: figures.filter(({ accepted }) => accepted).length,
        outcomes,
        single,
      };
    },
    ({ candidates, accepted }) => ({ candidates, accepted }),
  );
  // A metric gets a step of its own when it was asked for by name, or when a model has work to do on it.
  const hasModels = modelTiers(services, given.url).length > 0;
  const hasStep = (metric: string) =>
    given.isNamed || (hasModels && (scanned[metric] === 'unresolved' || single.includes(metric)));
  const outcomeOf = async (metric: string) => {
    const outcome = hasStep(metric)
      ? await step.run(`extract ${metric}`, async () => (await result()).outcomes[metric] ?? null)
      : scanned[metric];
    return [metric, outcome ?? 'not_reported'] as const;
  };
  const outcomes: Findings['outcomes'] = Object.fromEntries(await Promise.all(metrics.map(outcomeOf)));
  const open = {
    unresolved: metrics.filter((metric) => outcomes[metric] === 'unresolved'),
    single: single.filter((metric) => metrics.includes(metric)),
  };
  const escalated = await escalate(workflow, run, extraction, open, given.url ?? null);
  await phase('persist', async () => {
    const stored = await persistReport(services, extraction, given, {
      outcomes,
      learned,
      layout: await result(),
      ...escalated,
    });
    if (step.isDurable) await discardLayoutResult(services, job);
    return stored;
  });
  return [...report.notes, ...notes, ...escalated.notes];
}

/** From a PDF to stored figures: fetch, cache, read, resolve terms, extract, persist. */
export async function processReport(workflow: Workflow, request: ReportRequest): Promise<ReportSummary> {
  const { services, step } = workflow;
  const run = reportRun(workflow.runId, request);
  const phase = phasesOf(workflow, run);
  const given = {
    company: request.company,
    periodEnd: request.period && parsePeriod(request.period),
    overrides: request.overrides,
  };
  const metrics = request.metrics && unique(request.metrics.map((key) => findMetric(services.catalogue, key).key));
  const maxAge = request.force ? 0 : (request.max_age_hours ?? services.settings.KVARTAL_MAX_AGE_HOURS);

  await step.run('start', () => startRun(services, run));
  const fileId = request.file ?? (await phase('fetch', () => fileAt(services, request.url!, maxAge))).fileId;
  const missing = await phase('cache', () =>
    missingMetrics(services, fileId, { ...given, metrics, url: request.url, force: request.force }),
  );
  const cached = missing.metrics.length === 0;
  const origin = { source: run.source, url: missing.url ?? undefined, isCorrection: request.is_correction };
  const notes = cached
    ? []
    : await extractMissing(workflow, run, fileId, missing.metrics, { ...given, ...origin, isNamed: Boolean(metrics) });

  const { allNotes, ...summary } = await step.run('finish', async () => {
    const allNotes = [...notes, ...(await reportNotes(services, fileId))];
    const { company, period_end, signal, values, missing: absent } = await reportResult(services, fileId);
    const [found, missed] = [unique(values.map(({ metric }) => metric)), absent.map(({ metric }) => metric)];
    const artifacts = { pdf: fileId, layout: layoutKey(fileId) };
    const cost_usd = await finishRun(services, run, {
      report_id: fileId,
      signal,
      is_cached: cached,
      found,
      missed,
      notes: allNotes,
      artifacts,
    });
    return {
      run_id: run.id,
      report_id: fileId,
      company,
      period_end,
      signal,
      found: found.length,
      missed: missed.length,
      cost_usd,
      cached,
      allNotes,
    };
  });
  await step.send('announce', [{ name: 'report/completed', data: summary }]);
  return { ...summary, notes: allNotes };
}
