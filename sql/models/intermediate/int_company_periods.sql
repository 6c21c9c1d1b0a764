with reported as (
    select
        company_id, report_period_end as period_end, true as has_report, months_into_year,
        coalesce(report_type <> 'interim', false) as closes_year, is_property_report is not false as may_be_property
    from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and company_id is not null and report_period_end is not null
),

with_figures as (
    select company_id, period_end, false, max(months) filter (where basis = 'ytd'), false, null::boolean
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }}
    group by company_id, period_end
),

periods as (
    select
        company_id, period_end, bool_or(has_report) as has_report, bool_or(closes_year) as closes_year,
        coalesce(max(months_into_year) filter (where has_report), max(months_into_year)) as months_into_year,
        bool_or(may_be_property) as may_be_property
    from (table reported union all table with_figures) as both_kinds
    group by company_id, period_end
)

select
    company_id,
    jsonb_agg(to_jsonb(periods) - 'company_id' - 'may_be_property' order by period_end) as periods,
    coalesce(bool_or(may_be_property), true) as may_be_property
from periods
group by company_id
