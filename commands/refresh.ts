import type { Services } from '../adapters/services.js';
import type { Company } from '../domain/companies.js';
import { messageOf } from '../domain/errors.js';
import { refreshCompany, refreshRun } from '../functions/refresh.js';
import { directWorkflow, readAndIndex } from '../functions/run-directly.js';
import { runFailed } from '../functions/run-failed.js';
import { sendOwedDirectly } from '../functions/send-first-take.js';
import { whileAlive } from '../steps/audit/heartbeat.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { oweFirstTake } from '../steps/webhooks/deliveries.js';
import { backfill, INTERRUPTED } from './backfill.js';
import { companiesFor, type FetchOptions } from './fetch-options.js';
import { outcomePrinter } from './outcome-lines.js';
import { progress, statusLine, tell } from './output.js';
import { importPriceUrls } from './refresh-prices.js';

/** Refreshes one period of a company. Returns false if it failed or could not be found. */
async function refreshOne(
  services: Services,
  company: Company,
  { json, period, force }: FetchOptions,
): Promise<boolean> {
  const printer = outcomePrinter({ json });
  let isRead = true;
  const workflow = directWorkflow(services, async ({ name, data }) => {
    if (name !== 'report/published') return;
    const result = await readAndIndex(services, data);
    const isSent = result.report_id && services.settings.KVARTAL_WEBHOOKS.length > 0;
    const because = isSent && (await oweFirstTake(services, result.report_id!, result.run_id));
    printer.addReport(data.file, result, because ? [`No first take is sent, since ${because}.`] : []);
    isRead = result.signal !== 'failed';
  });
  try {
    const outcomes = await whileAlive(services, workflow.runId, () =>
      refreshCompany(workflow, { company: company.id, period, force, announcesAgain: true }),
    ).finally(statusLine.clear);
    outcomes.forEach(printer.addOutcome);
    printer.flush();
    return isRead && outcomes.every(({ outcome }) => outcome !== 'not_found' && outcome !== 'unreachable');
  } catch (error) {
    await runFailed(workflow, refreshRun(workflow.runId, company.id), messageOf(error));
    tell(`${company.name}: ${messageOf(error)}`);
    return false;
  }
}

async function refreshEach(services: Services, companies: Company[], options: FetchOptions): Promise<number> {
  const bar = progress(companies.length);
  let status = 0;
  for (const company of companies) {
    bar.advance(company.name);
    if (!(await refreshOne(services, company, options))) status = 1;
  }
  await buildMarts(services);
  return status;
}

export async function refresh(services: Services, names: string[], options: FetchOptions): Promise<number> {
  const companies = await companiesFor(services, names, options);
  const { group, since, until, force, json } = options;
  let status = since
    ? await backfill(services, { companies: names.length ? names : undefined, group, since, until, force }, json)
    : await refreshEach(services, companies, options);
  if (status === INTERRUPTED) return status;
  for (const { text, isSent } of await sendOwedDirectly(services)) {
    tell(text);
    if (!isSent) status = 1;
  }
  if (options.all && !(await importPriceUrls(services))) status = 1;
  return status;
}
