import type { Services } from '../adapters/services.js';
import type { Evidence, Slot, StoredReport } from '../domain/mart/types.js';
import { correctFigure, type Decision, undoCorrection } from '../steps/review/corrections.js';
import { evidenceFor } from '../steps/review/evidence.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { extractDirectly, type ExtractResult } from './run-directly.js';

/** Reads a stored report again. Its assignment and all corrections stay. Unless forced, one that is up to date is left alone. */
export const reread = (
  services: Services,
  { id, source }: StoredReport,
  request: { force?: boolean; metrics?: string[] } = {},
): Promise<ExtractResult> => extractDirectly(services, { ...request, file: id, source });

async function taughtLabel(services: Services, { company_id, metric }: Slot): Promise<string | undefined> {
  const [taught] = await (await services.db())<{ label: string }[]>`
    select label from raw.corrections
    where (company_id, metric) = (${company_id}, ${metric}) and teaches_label and undone_at is null order by created_at desc limit 1`;
  return taught?.label;
}

/** Makes or undoes a decision. If that changes the company's own label for the metric, its reports are read again for it. */
export async function decide(services: Services, slot: Slot, decision: Decision | 'undo'): Promise<Evidence> {
  const before = await taughtLabel(services, slot);
  const evidence = await (decision === 'undo'
    ? undoCorrection(services, slot)
    : correctFigure(services, slot, decision));
  if ((await taughtLabel(services, slot)) === before) return evidence;
  // A decision must not spend money unasked.
  const unpaid = Object.create(services, {
    settings: { value: { ...services.settings, OPENAI_API_KEY: undefined } },
  }) as Services;
  const reports = await (await services.db())<
    StoredReport[]
  >`select * from raw.reports where company_id = ${slot.company_id} and period_end is not null`;
  for (const report of reports) await reread(unpaid, report, { force: true, metrics: [slot.metric] });
  await buildMarts(services);
  return evidenceFor(services, slot);
}
