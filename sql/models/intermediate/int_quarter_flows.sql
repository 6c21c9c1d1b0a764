with chosen as (
    select company_id, period_end, metric, basis, months, value, currency, footing, can_be_negative, published_at_latest, known_from
    from {{ ref('int_chosen_figures') }}
    join {{ ref('stg_metrics') }} using (metric)
    where {{ in_scope('company_id') }} and is_additive
),

years_to_date as (
    select
        *,
        lag(period_end) over earlier as previous_end,
        lag(months) over earlier as previous_months,
        lag(value) over earlier as previous_value,
        lag(footing) over earlier as previous_footing,
        lag(published_at_latest) over earlier as previous_published,
        lag(known_from) over earlier as previous_known
    from chosen
    where basis = 'ytd' and value is not null
    window earlier as (partition by company_id, metric, currency order by period_end)
),

differences as (
    select
        company_id, period_end, metric, currency, footing, previous_end, months,
        case when months = 3 then value else value - previous_value end as value,
        case
            when months = 3 then null
            when footing <> previous_footing then {{ reason('earlier_ytd_restated') }}
            when value < previous_value and not can_be_negative then {{ reason('ytd_has_fallen') }}
        end as reason,
        greatest(published_at_latest, case when months > 3 then previous_published end) as published_at_latest,
        greatest(known_from, case when months > 3 then previous_known end) as known_from
    from years_to_date
    where months = 3 or (previous_months = months - 3 and previous_end = {{ months_before('period_end', 3) }})
),

all_quarters as (
    select
        company_id, period_end, metric, currency, footing, value,
        null::date as previous_end, null::int as months, null::jsonb as reason, published_at_latest, known_from
    from chosen
    where basis = 'quarter'

    union all

    select
        company_id, period_end, metric, currency, footing, case when reason is null then value end,
        previous_end, months, reason, published_at_latest, known_from
    from differences
)

select distinct on (company_id, period_end, metric)
    company_id, period_end, metric, currency, value, footing, reason ->> 'text' as withheld_because,
    case
        when months = 3 then jsonb_build_array({{ input('metric', "'ytd'", 'period_end') }})
        when months > 3 then jsonb_build_array({{ input('metric', "'ytd'", 'period_end') }}, {{ input('metric', "'ytd'", 'previous_end') }})
    end as inputs,
    reason ->> 'code' as withheld_code,
    published_at_latest,
    known_from
from all_quarters
order by company_id, period_end, metric, months nulls first
