with years_to_date as (
    select
        chosen.*,
        can_be_negative,
        lag(period_end) over earlier as previous_end,
        lag(months) over earlier as previous_months,
        lag(value) over earlier as previous_value,
        lag(step) over earlier as previous_step,
        lag(footing) over earlier as previous_footing,
        lag(printed_for) over earlier as previous_printed_for,
        lag(comparative_value) over earlier as previous_comparative,
        lag(published_at_latest) over earlier as previous_published,
        lag(known_from) over earlier as previous_known
    from {{ ref('int_chosen_figures') }} as chosen
    join {{ ref('stg_metrics') }} using (metric)
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }} and is_additive and basis = 'ytd' and value is not null
    window earlier as (partition by company_id, metric, currency order by period_end)
)

select
    company_id, period_end, metric, currency, footing, previous_end, months,
    value - previous_value as value,
    coalesce(step + previous_step, 0) as step,
    comparative_value - previous_comparative as comparative_value,
    least(printed_for, previous_printed_for) as first_printed_for,
    greatest(printed_for, previous_printed_for) as last_printed_for,
    footing <> previous_footing as is_restated,
    value < previous_value and not can_be_negative as has_fallen,
    greatest(published_at_latest, previous_published) as published_at_latest,
    greatest(known_from, previous_known) as known_from
from years_to_date
where previous_months = months - 3 and previous_end = {{ months_before('period_end', 3) }}
