import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { isMoney, martBasis } from '../../domain/catalogue.js';
import type {
  Correction,
  Evidence,
  Fact,
  ReviewItem,
  ReviewQueue,
  Slot,
  StoredCandidate,
  StoredReport,
} from '../../domain/mart-types.js';
import { requireCompany } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';

const MAX_QUEUE = 1000;

export const atSlot = (sql: Queries, { company_id, period_end, metric, basis }: Slot) =>
  sql`(company_id, period_end, metric, basis) = (${company_id}, ${period_end}::date, ${metric}, ${basis})`;

/** A figure with its inputs, every candidate that any report has for it, and its corrections. */
export async function evidenceFor(services: Services, slot: Slot): Promise<Evidence> {
  const sql = await freshMarts(services);
  const company = await requireCompany(sql, slot.company_id);
  const factAt = async (own: Slot) =>
    (await sql<Fact[]>`select * from marts.metric_facts where ${atSlot(sql, own)}`)[0];
  const fact = (await factAt(slot)) ?? null;
  const inputs = await Promise.all((fact?.derived_from ?? []).map((input) => factAt({ ...slot, ...input })));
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
  const metric = services.catalogue.metrics.find(({ key }) => key === slot.metric);
  const currency = metric && isMoney(metric) ? (fact?.currency ?? report?.currency ?? company.currency ?? 'SEK') : null;
  return {
    ...slot,
    company: company.name,
    fact,
    currency,
    inputs: inputs.filter((input) => input !== undefined),
    candidates,
    corrections,
  };
}

/** What needs a person: figures that are unresolved, conflicting or implausible, and reports without a company or period. */
export async function reviewQueue(services: Services): Promise<ReviewQueue> {
  const sql = await freshMarts(services);
  const unresolved = await sql<(Omit<ReviewItem, 'basis'> & { basis: Slot['basis'] | null })[]>`
    select distinct on (reports.period_end, companies.name, outcomes.metric)
      company_id, companies.name as company, reports.period_end, outcomes.metric, nearest.basis,
      case
        when nearest.reason ~ 'conflicting|different figures|several figures' then 'conflicting'
        when nearest.reason ~ 'plausible|fails the check' then 'implausible'
        else 'unresolved'
      end as problem,
      coalesce(nearest.reason, 'it is named, but no number could be tied to it') as detail
    from raw.metric_outcomes as outcomes
    join raw.reports on reports.id = report_id
    join raw.companies on companies.id = company_id
    left join lateral (
      select basis, reason from raw.candidates
      where (report_id, metric, period_end) = (reports.id, outcomes.metric, reports.period_end)
      order by reason ~ 'conflicting|different figures|several figures' desc, reason ~ 'plausible|fails the check' desc, reason like 'it is %', basis nulls last limit 1
    ) as nearest on true
    where outcome = 'unresolved'
      and not exists (select from marts.metric_facts where (company_id, period_end, metric) = (reports.company_id, reports.period_end, outcomes.metric))
      and not exists (
        select from raw.corrections where (company_id, period_end, metric) = (reports.company_id, reports.period_end, outcomes.metric) and undone_at is null
      )
    order by reports.period_end desc, companies.name, outcomes.metric
    limit ${MAX_QUEUE}`;
  const flagged = await sql<ReviewItem[]>`
    select company_id, company, period_end, metric, basis, 'implausible' as problem, array_to_string(flags, '; ') as detail
    from marts.metric_facts where flags <> '{}' order by period_end desc, company, metric limit ${MAX_QUEUE}`;
  const withBasis = unresolved.flatMap((item) => {
    const metric = services.catalogue.metrics.find(({ key }) => key === item.metric);
    return metric ? { ...item, basis: item.basis ?? martBasis(metric) } : [];
  });
  return {
    figures: [...flagged, ...withBasis].sort((a, b) => b.period_end.localeCompare(a.period_end)),
    unassigned: await sql<
      StoredReport[]
    >`select * from raw.reports where company_id is null or period_end is null order by created_at desc`,
  };
}
