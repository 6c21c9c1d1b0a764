import { findMetric } from '../domain/catalogue.js';
import { KvartalError } from '../domain/errors.js';
import { unique } from '../domain/lists.js';
import { endDate, type Month, monthOfDate, parsePastPeriod } from '../domain/periods.js';
import type { EventData } from '../inngest.config.js';
import { finishRun, type RunRef, startRun } from '../steps/audit/runs.js';
import { fileAt, missingMetrics, modelTiers } from '../steps/cache/report-cache.js';
import { askForCompany } from '../steps/extract/company-name.js';
import { layoutResult } from '../steps/extract/layout-result.js';
import { discardDrafts } from '../steps/shared-results.js';
import { type Origin, persistReport, persistUnassigned } from '../steps/persist/persist-report.js';
import { reportNotes, reportResult } from '../steps/persist/report-result.js';
import { sourceIn } from '../steps/read/files.js';
import { type Assignment, type IdentifiedReport, identifyFile } from '../steps/read/identify.js';
import { layoutKey } from '../steps/read/layouts.js';
import { resolveTerms } from '../steps/terms/resolve-terms.js';
import { extractMetrics } from './extract-metrics.js';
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

/** A step's result is what the dashboard shows, so the period's end passes through it as a date. */
const withDate = (report: IdentifiedReport) => ({
  ...report,
  period: report.period && { ...report.period, end: endDate(report.period.end) as string | Month },
});

/** A run that began before an upgrade still has the month's number. */
const withMonth = ({ period, ...report }: ReturnType<typeof withDate>): IdentifiedReport => ({
  ...report,
  period: period && { ...period, end: typeof period.end === 'string' ? monthOfDate(period.end) : period.end },
});

async function extractMissing(
  workflow: Workflow,
  run: RunRef,
  fileId: string,
  metrics: string[],
  given: Assignment & Origin & { isNamed: boolean },
): Promise<string[]> {
  const { services, step } = workflow;
  const phase = phasesOf(workflow, run);
  const report = withMonth(
    await phase(
      'read',
      async () => withDate(await identifyFile(services, fileId, given)),
      (read) => ({ ...read, period: read.period && read.period.end }),
    ),
  );
  if (!report.period) {
    await phase('persist', () => persistUnassigned(services, report, given));
    throw new KvartalError('no_period', NO_PERIOD);
  }
  if (!report.company && modelTiers(services, null).includes('vision')) {
    const { company, notes } = await phase('company', () => askForCompany(services, run.id, fileId));
    // As an assignment it stays when the report is read again with no key.
    Object.assign(report, { company, isCompanyAssigned: company !== null, notes: [...report.notes, ...notes] });
  }
  const { terms, learned, notes } = await phase(
    'terms',
    () => resolveTerms(services, run.id, report),
    ({ resolved, defaulted }) => ({ resolved, defaulted }),
  );
  const job = { report, terms, learned, runId: run.id, isDurable: step.isDurable };
  const found = await extractMetrics(workflow, run, job, { ...given, metrics });
  await phase('persist', async () => {
    const stored = await persistReport(services, job, given, {
      ...found,
      learned,
      layout: await layoutResult(services, job),
    });
    if (step.isDurable) await discardDrafts(services, run.id);
    return stored;
  });
  return [...report.notes, ...notes, ...found.notes];
}

/** The file behind a request's URL. Each further PDF of a portfolio is published, and so gets a run of its own. */
async function fetchFile(workflow: Workflow, run: RunRef, request: ReportRequest, maxAge: number): Promise<string> {
  const { services, step } = workflow;
  const { fileId, portfolio } = await phasesOf(workflow, run)('fetch', () => fileAt(services, request.url!, maxAge));
  if (!portfolio) return fileId;
  const [, ...further] = portfolio;
  const events = further.map((report) => ({
    name: 'report/published' as const,
    data: { ...request, run_id: undefined, file: report.id, source: sourceIn(run.source, report) },
  }));
  await step.send('unpack', events);
  return fileId;
}

/** From a PDF to stored figures: fetch, cache, read, resolve terms, extract, persist. */
export async function processReport(workflow: Workflow, request: ReportRequest): Promise<ReportSummary> {
  const { services, step } = workflow;
  const run = reportRun(workflow.runId, request);
  const phase = phasesOf(workflow, run);
  const given = {
    company: request.company,
    periodEnd: request.period && parsePastPeriod(request.period),
    overrides: request.overrides,
  };
  const metrics = request.metrics && unique(request.metrics.map((key) => findMetric(services.catalogue, key).key));
  const maxAge = request.force ? 0 : (request.max_age_hours ?? services.settings.KVARTAL_MAX_AGE_HOURS);

  await step.run('start', () => startRun(services, run).then(() => ({ run_id: run.id, source: run.source })));
  const fileId = request.file ?? (await fetchFile(workflow, run, request, maxAge));
  const missing = await phase('cache', () =>
    missingMetrics(services, fileId, { ...given, metrics, url: request.url, force: request.force }),
  );
  const cached = missing.metrics.length === 0;
  const origin = {
    source: run.source,
    url: missing.url ?? undefined,
    isCorrection: request.is_correction,
    announcedOn: request.published_on,
  };
  const notes = cached
    ? []
    : await extractMissing(workflow, run, fileId, missing.metrics, { ...given, ...origin, isNamed: Boolean(metrics) });

  const { allNotes, ...summary } = await step.run('finish', async () => {
    const allNotes = [...(workflow.notes ?? []), ...notes, ...(await reportNotes(services, fileId))];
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
  await step.send('announce', [{ name: 'report/completed', data: { ...summary, is_backfill: request.is_backfill } }]);
  return { ...summary, notes: allNotes };
}
