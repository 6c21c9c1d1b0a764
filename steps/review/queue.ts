import { json, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { martBasis } from '../../domain/catalogue.js';
import { reason, type Reasons, type Urgency, wordsFor } from '../../domain/language/reasons.js';
import { MODEL_DISAGREES } from '../../domain/reader/figures.js';
import type { ReviewItem, ReviewQueue, Slot, StoredReport } from '../../domain/mart/types.js';
import { freshMarts } from '../mart/fresh.js';

const MAX_QUEUE = 1000;

// Places in the queue. A metric that is only mentioned, with no candidate, comes after all that have one.
const IN_TABLES: Record<Urgency, number> = { highest: 1, high: 2, normal: 3, none: 9 };
const OUTSIDE_TABLES = { ...IN_TABLES, normal: 4 };
const ONLY_MENTIONED = 5;

/** The reasons as a relation. */
function reasonRows(sql: Queries, reasons: Reasons) {
  const rows = Object.entries(reasons).map(([reason_code, { urgency, urgency_outside_tables, problem }]) => ({
    reason_code,
    in_tables: IN_TABLES[urgency],
    outside_tables: OUTSIDE_TABLES[urgency_outside_tables ?? urgency],
    problem,
  }));
  return sql`select * from jsonb_to_recordset(${json(sql, rows)}) as own (reason_code text, in_tables int, outside_tables int, problem text)`;
}

const isUndecided = (sql: Queries) => sql`not exists (
  select from raw.corrections
  where (company_id, period_end, metric) = (reports.company_id, reports.period_end, own.metric) and undone_at is null
)`;

/**
 * Metrics with no value, by their likeliest candidate. One whose candidates are plainly other things is left out, and so is a
 * further metric that is only mentioned.
 */
const unresolvedIn = (sql: Queries, reasons: Reasons) => sql<
  (Omit<ReviewItem, 'basis'> & { basis: Slot['basis'] | null })[]
>`
  with reasons as materialized (${reasonRows(sql, reasons)}),
  open as (
    select distinct on (reports.period_end, company_id, own.metric)
      company_id, companies.name as company, reports.period_end, own.metric, nearest.*
    from raw.metric_outcomes as own
    join raw.reports on reports.id = report_id
    join raw.companies on companies.id = company_id and status <> 'removed'
    join raw.metrics on key = own.metric
    left join lateral (
      select basis, reason, problem, label, printed,
        case form
          when 'table' then coalesce(in_tables, ${IN_TABLES.normal})
          else coalesce(outside_tables, ${OUTSIDE_TABLES.normal})
        end as urgency
      from raw.candidates left join reasons using (reason_code)
      where (report_id, metric, period_end) = (reports.id, own.metric, reports.period_end)
      order by urgency, basis nulls last, ordinal limit 1
    ) as nearest on true
    where outcome = 'unresolved' and ${isUndecided(sql)}
      and coalesce(urgency, ${ONLY_MENTIONED}) <= case when is_further then ${IN_TABLES.high}::int else ${ONLY_MENTIONED} end
      and not exists (select from marts.metric_facts where (company_id, period_end, metric) = (reports.company_id, reports.period_end, own.metric))
    order by reports.period_end, company_id, own.metric, urgency
  )
  select company_id, company, period_end, metric, basis, label, printed,
    coalesce(problem, 'unresolved') as problem,
    coalesce(reason, ${wordsFor(reasons, reason('only_mentioned'))}) as detail
  from open
  order by urgency, period_end desc, company, metric
  limit ${MAX_QUEUE}`;

/** What needs a person, the likeliest errors first: figures in the mart that are in doubt, then those that are missing. */
export async function reviewQueue(services: Services): Promise<ReviewQueue> {
  const sql = await freshMarts(services);
  // Mending a flagged figure mends what is derived from it.
  const flagged = await sql<ReviewItem[]>`
    select company_id, company, period_end, metric, basis, label, printed, 'implausible' as problem, array_to_string(flags, '; ') as detail
    from marts.metric_facts where flags <> '{}' and flag_codes <> '{input_is_flagged}'
    order by period_end desc, company, metric limit ${MAX_QUEUE}`;
  const disputed = await sql<ReviewItem[]>`
    select company_id, companies.name as company, own.period_end, metric, basis, label, printed, 'conflicting' as problem, reason as detail
    from raw.candidates as own
    join raw.reports on reports.id = report_id
    join raw.companies on companies.id = company_id and status <> 'removed'
    where tier = 'vision' and reason_code = ${MODEL_DISAGREES} and ${isUndecided(sql)}
    order by own.period_end desc, company, metric limit ${MAX_QUEUE}`;
  const missing = (await unresolvedIn(sql, services.catalogue.reasons)).flatMap((item) => {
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
