import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { isMoney } from '../../domain/catalogue.js';
import type { EvidenceKey } from '../../domain/figures/cell.js';
import { minBy } from '../../domain/lists.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import type { Correction, Fact, Slot, StoredCandidate } from '../../domain/mart/types.js';
import { requireCompany } from '../companies/list.js';
import { sourcesOf } from '../figures/sources.js';
import { freshMarts } from '../mart/fresh.js';
import { isPlainlyOther } from './reports.js';

export const atSlot = (sql: Queries, { company_id, period_end, metric, basis }: Slot) =>
  sql`(company_id, period_end, metric, basis) = (${company_id}, ${period_end}::date, ${metric}, ${basis})`;

/** A flow is added up from its other spans. Of several years to date, the earliest is the part to take away. */
function withSigns({ metric }: Slot, inputs: Fact[]): Evidence['inputs'] {
  const isSum = inputs.every((input) => input.metric === metric);
  const toDate = inputs.filter(({ basis }) => basis === 'ytd');
  const earliest = toDate.length > 1 ? minBy(toDate, ({ period_end }) => Date.parse(period_end)) : undefined;
  return inputs.map((input) => ({ ...input, sign: isSum ? (input === earliest ? -1 : 1) : null }));
}

/** A figure with its inputs, every candidate that any report has for it, and its corrections. */
export async function evidenceFor(services: Services, asked: EvidenceKey): Promise<Evidence> {
  const sql = await freshMarts(services);
  const company = await requireCompany(sql, asked.company_id);
  const key = { ...asked, company_id: company.id };
  const { company_id, period_end, basis } = key;
  const slot = { company_id, period_end, metric: key.metric, basis };
  const { fact, ...sources } = await sourcesOf(services, key);
  const candidates = await sql<StoredCandidate[]>`
    select candidates.* from raw.reports join raw.candidates on report_id = reports.id
    where company_id = ${slot.company_id} and metric = ${slot.metric} and candidates.period_end = ${slot.period_end} and coalesce(basis, ${slot.basis}) = ${slot.basis}
    order by report_id = ${fact?.report_id ?? ''} desc, accepted desc, reports.period_end, ${isPlainlyOther(sql, services.catalogue.reasons)}, page, ordinal`;
  const corrections = await sql<
    Correction[]
  >`select * from raw.corrections where ${atSlot(sql, slot)} order by created_at desc`;
  const [report] = await sql<
    { currency: string }[]
  >`select currency from raw.reports where company_id = ${slot.company_id} order by abs(period_end - ${slot.period_end}::date) limit 1`;
  const [underived] = await sql<{ reason: string }[]>`
    select reason from marts.underived_quarters
    where (company_id, period_end, metric, 'quarter') = (${slot.company_id}, ${slot.period_end}::date, ${slot.metric}, ${slot.basis})`;
  const metric = services.catalogue.metrics.find(({ key }) => key === slot.metric);
  const currency = metric && isMoney(metric) ? (fact?.currency ?? report?.currency ?? company.currency ?? 'SEK') : null;
  return {
    ...slot,
    company: company.name,
    fact,
    currency,
    ...sources,
    inputs: withSigns(slot, sources.inputs),
    withheld_because: underived?.reason ?? (sources.cell?.value === null ? sources.cell.because?.en : null) ?? null,
    candidates,
    corrections,
  };
}

export { reviewQueue } from './queue.js';
