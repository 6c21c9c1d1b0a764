import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { martBasis } from '../../domain/catalogue.js';
import { READS_OTHERWISE } from '../../domain/reader/figures.js';
import type { ReviewItem, ReviewQueue, Slot, StoredReport } from '../../domain/mart/types.js';
import { freshMarts } from '../mart/fresh.js';

const MAX_QUEUE = 1000;

const isUndecided = (sql: Queries) => sql`not exists (
  select from raw.corrections
  where (company_id, period_end, metric) = (reports.company_id, reports.period_end, own.metric) and undone_at is null
)`;

/**
 * Metrics with no value, by their likeliest candidate. One whose candidates are plainly other things is left out, and so is a
 * further metric that is only mentioned.
 */
const unresolvedIn = (sql: Queries) => sql<(Omit<ReviewItem, 'basis'> & { basis: Slot['basis'] | null })[]>`
  with open as (
    select distinct on (reports.period_end, company_id, own.metric)
      company_id, companies.name as company, reports.period_end, own.metric, nearest.*
    from raw.metric_outcomes as own
    join raw.reports on reports.id = report_id
    join raw.companies on companies.id = company_id and status <> 'removed'
    join raw.metrics on key = own.metric
    left join lateral (
      select basis, reason, label, printed,
        case
          when reason ~ 'conflicting|different figures|several figures|does not add up' then 1
          when reason ~ 'fails the check|OCR|seems to be missing' or (reason ~ 'plausible' and form = 'table') then 2
          when reason ~ '^it is (the|a |an|only|for|one of sev|outside)|another measure|sums show|^this |^its column is headed|qualified by "\\S+ \\S+'
            or (form <> 'table' and reason ~ 'qualified by|no unit|another time') then 9
          when form = 'table' then 3
          else 4
        end as urgency
      from raw.candidates
      where (report_id, metric, period_end) = (reports.id, own.metric, reports.period_end)
      order by urgency, basis nulls last, ordinal limit 1
    ) as nearest on true
    where outcome = 'unresolved' and ${isUndecided(sql)}
      and coalesce(urgency, 5) <= case when is_further then 2 else 5 end
      and not exists (select from marts.metric_facts where (company_id, period_end, metric) = (reports.company_id, reports.period_end, own.metric))
    order by reports.period_end, company_id, own.metric, urgency
  )
  select company_id, company, period_end, metric, basis, label, printed,
    case
      when reason ~ 'conflicting|different figures|several figures' then 'conflicting'
      when reason ~ 'plausible|fails the check|does not add up' then 'implausible'
      else 'unresolved'
    end as problem,
    coalesce(reason, 'it is named, but no number could be tied to it') as detail
  from open
  order by urgency, period_end desc, company, metric
  limit ${MAX_QUEUE}`;

/** What needs a person, the likeliest errors first: figures in the mart that are in doubt, then those that are missing. */
export async function reviewQueue(services: Services): Promise<ReviewQueue> {
  const sql = await freshMarts(services);
  // Mending a flagged figure mends what is derived from it.
  const flagged = await sql<ReviewItem[]>`
    select company_id, company, period_end, metric, basis, label, printed, 'implausible' as problem, array_to_string(flags, '; ') as detail
    from marts.metric_facts where flags <> '{}' and flags <> '{it is derived from a flagged figure}'
    order by period_end desc, company, metric limit ${MAX_QUEUE}`;
  const disputed = await sql<ReviewItem[]>`
    select company_id, companies.name as company, own.period_end, metric, basis, label, printed, 'conflicting' as problem, reason as detail
    from raw.candidates as own
    join raw.reports on reports.id = report_id
    join raw.companies on companies.id = company_id and status <> 'removed'
    where tier = 'vision' and reason = ${READS_OTHERWISE} and ${isUndecided(sql)}
    order by own.period_end desc, company, metric limit ${MAX_QUEUE}`;
  const missing = (await unresolvedIn(sql)).flatMap((item) => {
    const metric = services.catalogue.metrics.find(({ key }) => key === item.metric);
    return metric ? { ...item, basis: item.basis ?? martBasis(metric) } : [];
  });
  return {
    figures: [...flagged, ...disputed, ...missing],
    unassigned: await sql<
      StoredReport[]
    >`select * from raw.reports where company_id is null or period_end is null order by created_at desc`,
    unproved: await sql<StoredReport[]>`
      select * from raw.reports
      where proved_statements = '{}' and company_id is not null
        and not exists (select from raw.corrections where (company_id, period_end) = (reports.company_id, reports.period_end) and undone_at is null)
      order by period_end desc, source`,
  };
}
