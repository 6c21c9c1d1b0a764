with latest as (
    select company_id, max(report_period_end) as period_end
    from {{ ref('stg_reports') }}
    group by company_id
)

select periods.*
from latest
cross join lateral (
    select * from {{ ref('company_period_metrics') }} as own
    where own.company_id = latest.company_id and own.period_end = latest.period_end and own.basis = 'r12'
    -- Keeps the planner from pivoting every period before it picks the latest.
    offset 0
) as periods
