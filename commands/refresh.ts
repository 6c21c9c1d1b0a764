import type { Services } from '../adapters/services.js';
import type { Company } from '../domain/companies.js';
import { messageOf } from '../domain/errors.js';
import { quarterLabel } from '../domain/periods.js';
import { runFailed } from '../functions/run-failed.js';
import { refreshCompany, refreshRun } from '../functions/refresh.js';
import { directWorkflow, extractDirectly, type ExtractResult } from '../functions/run-directly.js';
import { sendOwedDirectly } from '../functions/send-first-take.js';
import { whileAlive } from '../steps/audit/heartbeat.js';
import { rejectionNote } from '../steps/discover/refresh-period.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { oweFirstTake } from '../steps/webhooks/deliveries.js';
import { companiesFor, type FetchOptions } from './fetch-options.js';
import { print, printJson, progress, tell } from './output.js';
import { importPriceUrls } from './refresh-prices.js';

const WORDS = {
  found: 'read',
  up_to_date: 'up to date',
  not_published: 'not published yet',
  before_first: 'before the first report',
  unreachable: 'unreachable',
  not_found: 'not found',
};

/** Refreshes one company and prints a line a period. Returns false if anything failed or could not be found. */
async function refreshOne(
  services: Services,
  company: Company,
  { json, period, since, until, force }: FetchOptions,
  beforeOutput: () => void,
): Promise<boolean> {
  const results = new Map<string | undefined, ExtractResult>();
  const unsent = new Map<string | undefined, string[]>();
  const workflow = directWorkflow(services, async (event) => {
    if (event.name !== 'report/published') return;
    const result = await extractDirectly(services, event.data);
    results.set(event.data.file, result);
    if (event.data.is_backfill || !result.report_id || services.settings.KVARTAL_WEBHOOKS.length === 0) return;
    const because = await oweFirstTake(services, result.report_id, result.run_id);
    if (because) unsent.set(event.data.file, [`No first take is sent, since ${because}.`]);
  });
  try {
    const outcomes = await whileAlive(services, workflow.runId, () =>
      refreshCompany(workflow, { company: company.id, period, since, until, force, announcesAgain: true }),
    ).finally(beforeOutput);
    for (const { publish, ...outcome } of outcomes) {
      const report = results.get(publish?.file);
      const name = `${company.name} ${outcome.period_end ? quarterLabel(outcome.period_end) : 'latest'}`;
      const detail = report
        ? ` by ${outcome.method}: ${report.error ?? `${report.values.length} values`} from ${report.source}`
        : '';
      if (json) printJson({ ...outcome, report });
      else print(`${name}: ${WORDS[outcome.outcome]}${detail}`);
      for (const note of [
        ...outcome.rejections.map(rejectionNote),
        ...(unsent.get(publish?.file) ?? []),
        ...(['not_found', 'unreachable'].includes(outcome.outcome) || outcome.method === 'store' ? outcome.notes : []),
      ])
        tell(`  ${note}`);
    }
    return (
      outcomes.every(({ outcome }) => outcome !== 'not_found' && outcome !== 'unreachable') &&
      [...results.values()].every(({ signal }) => signal !== 'failed')
    );
  } catch (error) {
    await runFailed(workflow, refreshRun(workflow.runId, company.id), messageOf(error));
    tell(`${company.name}: ${messageOf(error)}`);
    return false;
  }
}

export async function refresh(services: Services, names: string[], options: FetchOptions): Promise<number> {
  const companies = await companiesFor(services, names, options);
  const bar = progress(companies.length);
  let status = 0;
  for (const company of companies) {
    bar.advance(company.name);
    if (!(await refreshOne(services, company, options, bar.clear))) status = 1;
  }
  await buildMarts(services);
  for (const { text, isSent } of await sendOwedDirectly(services)) {
    tell(text);
    if (!isSent) status = 1;
  }
  if (options.all && !(await importPriceUrls(services))) status = 1;
  return status;
}
