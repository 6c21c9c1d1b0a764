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
where figures.period_end = reports.report_period_end or not exists (
    select from {{ ref('int_rival_rows') }} as rival
    where (rival.company_id, rival.report_id, rival.metric, rival.basis, rival.page, rival.label)
        = (reports.company_id, figures.report_id, figures.metric, figures.basis, figures.page, figures.label)
        and abs(rival.top - figures.box[2]) < 2
)
