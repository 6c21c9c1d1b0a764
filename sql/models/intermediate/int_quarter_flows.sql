with chosen as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }}
        and metric in (select metric from {{ ref('stg_metrics') }} where is_additive)
),

years_to_date as (
    select
        *,
        lag(period_end) over earlier as previous_end,
        lag(months) over earlier as previous_months,
        lag(value) over earlier as previous_value
    from chosen
    where basis = 'ytd' and value is not null
    window earlier as (partition by company_id, metric, currency order by period_end)
),

differences as (
    select
        company_id, period_end, metric, currency,
        case when months = 3 then value else value - previous_value end as value,
        jsonb_build_array({{ input('metric', "'ytd'", 'period_end') }})
            || case when months = 3 then '[]' else jsonb_build_array({{ input('metric', "'ytd'", 'previous_end') }}) end
            as inputs
    from years_to_date
    where months = 3 or (previous_months = months - 3 and previous_end = {{ months_before('period_end', 3) }})
),

all_quarters as (
    select company_id, period_end, metric, currency, value, null::jsonb as inputs
    from chosen
    where basis = 'quarter'

    union all

    select * from differences
)

select distinct on (company_id, period_end, metric) *
from all_quarters
order by company_id, period_end, metric, inputs is null desc
