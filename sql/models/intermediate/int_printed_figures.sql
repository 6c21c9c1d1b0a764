with reports as (
    select * from {{ ref('stg_reports') }}
    where company_id is not null
),

figures as (
    select * from {{ ref('stg_candidates') }}
    where is_accepted
)

select
    reports.company_id,
    figures.*,
    case when figures.period_end = reports.report_period_end then 'reported' else 'comparative' end as origin,
    reports.report_period_end,
    reports.language,
    reports.published_on,
    -- Later editions of a period: the annual report follows the year-end report, and a correction follows either.
    2 * (reports.report_type is not distinct from 'annual')::int + reports.is_correction::int as edition,
    reports.known_from
from reports
join figures using (report_id)
