with printed as (
    select {{ fact_key() }}, currency, value, step, report_period_end, edition, has_proved_statement, report_id
    from {{ ref('int_printed_figures') }}
    where {{ in_scope('company_id') }} and not is_provisional
        and (report_id, period_end, metric, basis) not in (
            select report_id, period_end, metric, basis from {{ ref('int_outdated_figures') }} where {{ in_scope('company_id') }}
        )
),

printings as (
    select
        *,
        first_value(value) over in_order as original_value,
        first_value(step) over in_order as original_step,
        first_value(report_period_end) over in_order as first_printed
    from printed
    window in_order as (
        partition by {{ fact_key() }}, currency
        order by report_period_end, edition desc, has_proved_statement desc, step, report_id
    )
)

select
    {{ fact_key() }}, first_printed, original_value,
    report_period_end as reprinted,
    value as reprinted_value,
    -- How far apart rounding alone could set the two.
    (step + original_step) / 2 as rounding
from printings
where report_period_end > first_printed
