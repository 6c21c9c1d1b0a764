import type { Services } from '../adapters/services.js';
import { findCompany } from '../domain/companies.js';
import { KvartalError } from '../domain/errors.js';
import type { ListedDecision } from '../domain/mart/decisions.js';
import type { Evidence } from '../domain/figures/evidence.js';
import type { FactKey } from '../domain/figures/fact-id.js';
import type { StoredReport } from '../domain/mart/types.js';
import { assertNamesCompany } from '../steps/companies/filing.js';
import { allCompanies } from '../steps/companies/list.js';
import { correctFigure, type Decision, undoCorrection } from '../steps/review/corrections.js';
import { findDecision, undoDecisions } from '../steps/review/decisions.js';
import { evidenceFor } from '../steps/review/evidence.js';
import { renewGrounds } from '../steps/review/grounds.js';
import { previewRemoval, removeReport as deleteReport, storedReport } from '../steps/review/stored-reports.js';
import { taughtLabels, unpaid } from '../steps/terms/taught-labels.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { extractDirectly, type ExtractResult } from './run-directly.js';

/** Reads a stored report again. Its assignment and all corrections stay. Unless forced, one that is up to date is left alone. */
export const reread = (
  services: Services,
  { id, source }: StoredReport,
  request: { force?: boolean; metrics?: string[] } = {},
): Promise<ExtractResult> => extractDirectly(services, { ...request, file: id, source });

/** Does some work. If that changes a company's own labels for some metrics, its reports are read again for those. */
async function keepingLabelsInStep<T>(
  services: Services,
  companyId: string | null,
  work: () => Promise<T>,
): Promise<T> {
  const before = await taughtLabels(services, companyId);
  const result = await work();
  const after = await taughtLabels(services, companyId);
  const metrics = services.catalogue.metrics.map(({ key }) => key).filter((key) => before.get(key) !== after.get(key));
  if (metrics.length === 0) return result;
  const reports = await (await services.db())<StoredReport[]>`
    select * from raw.reports where company_id = ${companyId} and period_end is not null order by period_end`;
  for (const report of reports) await reread(unpaid(services), report, { force: true, metrics });
  await buildMarts(services);
  return result;
}

/** Makes a decision about a figure, or undoes the latest. */
export async function decide(services: Services, key: FactKey, decision: Decision | 'undo'): Promise<Evidence> {
  if (decision === 'undo') await keepingLabelsInStep(services, key.company_id, () => undoCorrection(services, key));
  else {
    const id = await keepingLabelsInStep(services, key.company_id, () => correctFigure(services, key, decision));
    if (decision.action === 'pick') await renewGrounds(services, id);
  }
  return evidenceFor(services, key);
}

export async function undoDecision(services: Services, id: string): Promise<ListedDecision> {
  const decision = await findDecision(services, id);
  await keepingLabelsInStep(services, decision.company_id, () => undoDecisions(services, [decision]));
  return findDecision(services, id);
}

/** Removes a report, and what the labels that it taught have read in the company's other reports. */
export async function removeReport(services: Services, id: string, { withTyped = false } = {}) {
  const { company_id } = await storedReport(services, id);
  const { staying } = await previewRemoval(services, id);
  const { corrections } = await keepingLabelsInStep(services, company_id, async () => {
    if (withTyped) await undoDecisions(services, staying);
    return deleteReport(services, id);
  });
  return { corrections, staying: withTyped ? [] : staying };
}

/** Files a report under a company or period. The decisions that cite it follow it to another company, and are undone by another period. */
export async function assignReport(
  services: Services,
  id: string,
  given: { company?: string; period?: string },
): Promise<ExtractResult> {
  if (given.company) assertNamesCompany(given.company);
  const before = await storedReport(services, id);
  const { going } = await previewRemoval(services, id);
  async function assign(): Promise<ExtractResult> {
    const result = await extractDirectly(services, { ...given, file: id, source: before.source, overrides: true });
    if (result.error) throw new KvartalError('unassigned', result.error);
    if (result.period_end !== before.period_end) await undoDecisions(services, going);
    await buildMarts(services);
    return result;
  }
  const target = findCompany(await allCompanies(await services.db()), given.company ?? '');
  return keepingLabelsInStep(services, before.company_id, () =>
    target && target.id !== before.company_id ? keepingLabelsInStep(services, target.id, assign) : assign(),
  );
}
