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
)

select company_id, metric, reprinted as first_report
from in_order
where restates and not restated_before
