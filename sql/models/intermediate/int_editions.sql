with reports as (
    select * from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and company_id is not null and report_period_end is not null
)

select
    company_id,
    report_period_end as period_end,
    report_id,
    row_number() over (
        partition by company_id, report_period_end
        order by is_provisional, edition desc, published_on desc nulls last, language = 'sv' desc, report_id
    ) as precedence,
    max(report_period_end) filter (where not is_provisional) over earlier as period_before
from reports
window earlier as (partition by company_id order by report_period_end groups between unbounded preceding and 1 preceding)
