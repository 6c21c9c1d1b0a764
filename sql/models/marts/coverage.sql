with facts as (
    select * from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and {{ in_days('period_end') }} and metric in (select metric from {{ ref('stg_metrics') }})
),

reports as (
    select * from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and {{ in_days('report_period_end') }} and company_id is not null and report_period_end is not null
),

-- The best that is known of each metric, whatever its basis or report.
evidence as (
    select
        company_id, period_end, metric,
        case origin when 'corrected' then 1 when 'reported' then 2 when 'comparative' then 3 else 4 end as standing,
        flags <> '{}' as is_flagged
    from facts

    union all

    select company_id, report_period_end, metric, case outcome when 'unresolved' then 5 else 6 end, false
    from reports
    join {{ ref('stg_outcomes') }} using (report_id)
),

by_metric as (
    select company_id, period_end, min(standing) as standing, bool_or(is_flagged) as is_flagged
    from evidence
    group by company_id, period_end, metric
),

report_counts as (
    select company_id, report_period_end as period_end, count(*) as reports
    from reports
    group by company_id, report_period_end
)

select
    company_id,
    companies.company,
    period_end,
    coalesce(max(report_counts.reports), 0) as reports,
    count(*) filter (where standing = 2) as metrics_reported,
    count(*) filter (where standing = 3) as metrics_comparative,
    count(*) filter (where standing = 4) as metrics_derived,
    count(*) filter (where standing = 1) as metrics_corrected,
    count(*) filter (where standing = 5) as metrics_unresolved,
    count(*) filter (where standing = 6) as metrics_not_reported,
    count(*) filter (where is_flagged) as metrics_flagged
from by_metric
join {{ ref('stg_companies') }} as companies using (company_id)
left join report_counts using (company_id, period_end)
group by company_id, companies.company, period_end
