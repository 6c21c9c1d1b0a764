with chosen as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

quarters as (
    select * from {{ ref('int_quarter_flows') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }} and inputs is not null and value is not null
),

rolling_years as (
    select * from {{ ref('int_rolling_flows') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

printed_and_derived as (
    select
        {{ fact_key() }}, months, value, currency, inputs,
        published_at_latest, known_from, footing, comparative_value, comparative_step, 1 as preference
    from chosen

    union all

    select
        company_id, period_end, metric, 'quarter', 3, value, currency, inputs,
        published_at_latest, known_from, footing, comparative_value, comparative_step, 2
    from quarters

    union all

    select
        company_id, period_end, metric, 'r12', 12, value, currency, inputs,
        published_at_latest, known_from, footing, comparative_value, comparative_step, 2
    from rolling_years
)

select distinct on ({{ fact_key() }})
    {{ fact_key() }}, months, value, currency, inputs,
    published_at_latest, known_from, footing, comparative_value, comparative_step
from printed_and_derived
order by {{ fact_key() }}, preference
