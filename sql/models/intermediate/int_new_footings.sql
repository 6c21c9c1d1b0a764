with by_report as (
    select
        company_id, metric, reprinted,
        bool_or(abs(reprinted_value - original_value) > rounding + 0.02 * abs(original_value)) as restates
    from {{ ref('int_reprints') }}
    where {{ in_scope('company_id') }} and metric in (select metric from {{ ref('stg_metrics') }} where is_additive)
    group by company_id, metric, reprinted
),

in_order as (
    select *, lag(restates, 1, false) over (partition by company_id, metric order by reprinted) as restated_before
    from by_report
),

periods as (
    select
        company_id, report_period_end,
        bool_or(has_discontinued) as has_discontinued,
        lag(bool_or(has_discontinued)) over (partition by company_id order by report_period_end) as had_discontinued
    from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and company_id is not null and report_period_end is not null and not is_provisional
    group by company_id, report_period_end
)

select company_id, metric, reprinted as first_report
from in_order
where restates and not restated_before

union

-- Operations that are set apart leave every row of the statement but the last.
select company_id, metric, report_period_end
from periods
join {{ ref('stg_metrics') }} on is_additive and metric <> 'net_profit'
where has_discontinued and not had_discontinued
