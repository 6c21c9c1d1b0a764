import { paged, type Paging } from '../../adapters/db/paging.js';
import type { Services } from '../../adapters/services.js';
import { martBasis } from '../../domain/catalogue.js';
import type { QueuedReport, ReviewItem, ReviewQueue, Slot } from '../../domain/mart/types.js';
import { freshMarts } from '../mart/fresh.js';

const MOST_FIGURES = 3000;

/** A metric that is only mentioned has no basis yet. */
type QueueRow = Omit<ReviewItem, 'basis' | 'member'> & {
  basis: Slot['basis'] | null;
  member: Pick<ReviewItem, 'breakdown' | 'split' | 'member_key' | 'member' | 'currency'> | null;
};

/**
 * What needs a person, the likeliest errors first: figures in the mart that are in doubt, then those that are missing.
 * `paging` cuts each of the three lists.
 */
export async function reviewQueue(services: Services, paging: Paging = {}): Promise<ReviewQueue> {
  const sql = await freshMarts(services);
  const rows = await sql<QueueRow[]>`
    select company_id, company, period_end, metric, basis, label, printed, problem, detail, reasons, member
    from intermediate.int_review_queue
    order by urgency, period_end desc, company, metric, basis, printed, member
    ${paged(sql, { ...paging, limit: paging.limit ?? MOST_FIGURES })}`;
  const figures = rows.flatMap(({ member, ...row }) => {
    const metric = services.catalogue.metrics.find(({ key }) => key === row.metric);
    const basis = row.basis ?? (metric && martBasis(metric));
    return basis ? { ...row, basis, ...member } : [];
  });

  const isUnassigned = sql`company_id is null or period_end is null`;
  const isUnproved = sql`proved_statements = '{}' and company_id is not null and not exists (
    select from raw.corrections where (company_id, period_end) = (reports.company_id, reports.period_end) and undone_at is null
  )`;
  const reports = sql`
    select reports.*, companies.name as company from raw.reports left join raw.companies on companies.id = company_id`;
  const [counts] = await sql<ReviewQueue['counts'][]>`
    select
      (select count(*) from intermediate.int_review_queue) as figures,
      (select count(*) from raw.reports where ${isUnassigned}) as unassigned,
      (select count(*) from raw.reports where ${isUnproved}) as unproved`;
  return {
    figures,
    unassigned: await sql<QueuedReport[]>`
      ${reports} where ${isUnassigned} order by created_at desc, reports.id ${paged(sql, paging)}`,
    unproved: await sql<QueuedReport[]>`
      ${reports} where ${isUnproved} order by period_end desc, source, reports.id ${paged(sql, paging)}`,
    counts: counts!,
  };
}
