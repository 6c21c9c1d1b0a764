import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { isMoney } from '../../domain/catalogue.js';
import type { Correction, Evidence, Fact, Slot, StoredCandidate } from '../../domain/mart/types.js';
import { isValuation } from '../../domain/mart/measures.js';
import { requireCompany } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';

export const atSlot = (sql: Queries, { company_id, period_end, metric, basis }: Slot) =>
  sql`(company_id, period_end, metric, basis) = (${company_id}, ${period_end}::date, ${metric}, ${basis})`;

const VALUED_FROM = [
  'share_price',
  'shares_outstanding',
  'epra_nrv_per_share',
  'ifpm_per_share',
  'income_from_property_management',
  'capacity_ifpm_per_share',
  'capacity_income_from_property_management',
];

/** A period's valuation at its latest price, as a fact that is derived from the period's figures. */
async function valuationAt(sql: Queries, slot: Slot): Promise<Fact | undefined> {
  const [row] = await sql<(Fact & { share_price: number; price_date: string })[]>`
    select company, ${sql(slot.metric)} as value, currency, share_price, price_date from marts.valuation
    where (company_id, period_end) = (${slot.company_id}, ${slot.period_end}::date) and ${sql(slot.metric)} is not null order by price_date desc limit 1`;
  const derived_from = VALUED_FROM.flatMap((metric) =>
    (['instant', 'r12'] as const).map((basis) => ({ metric, basis, period_end: slot.period_end })),
  );
  const price = { label: `Share price ${row?.price_date}`, printed: `${row?.share_price} ${row?.currency}` };
  return (
    row && { ...row, ...slot, ...price, origin: 'derived', flags: [], split_adjusted_value: row.value, derived_from }
  );
}

/** A figure with its inputs, every candidate that any report has for it, and its corrections. */
export async function evidenceFor(services: Services, slot: Slot): Promise<Evidence> {
  const sql = await freshMarts(services);
  const company = await requireCompany(sql, slot.company_id);
  const factAt = async (own: Slot) =>
    (await sql<Fact[]>`select * from marts.metric_facts where ${atSlot(sql, own)}`)[0];
  const fact = (isValuation(slot.metric) ? await valuationAt(sql, slot) : await factAt(slot)) ?? null;
  const inputs = await Promise.all(
    (fact?.derived_from ?? []).filter(({ report_id }) => !report_id).map((input) => factAt({ ...slot, ...input })),
  );
  const candidates = await sql<StoredCandidate[]>`
    select candidates.* from raw.reports join raw.candidates on report_id = reports.id
    where company_id = ${slot.company_id} and metric = ${slot.metric} and candidates.period_end = ${slot.period_end} and coalesce(basis, ${slot.basis}) = ${slot.basis}
    order by report_id = ${fact?.report_id ?? ''} desc, accepted desc, reports.period_end, reason like 'it is %', page, ordinal`;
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
    inputs: inputs.filter((input) => input !== undefined),
    withheld_because: underived?.reason ?? null,
    candidates,
    corrections,
  };
}

export { reviewQueue } from './queue.js';
