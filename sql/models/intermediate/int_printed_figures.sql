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
    reports.edition,
    reports.known_from,
    reports.kind,
    reports.is_provisional,
    reports.has_proved_statement
from reports
join figures using (report_id)
