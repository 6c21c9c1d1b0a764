with printed as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and (basis = 'quarter' or (basis = 'ytd' and months = 3 and value is not null))
        and metric in (select metric from {{ ref('stg_metrics') }} where is_additive)
),

differences as (
    select * from {{ ref('int_ytd_differences') }}
    where {{ in_scope('company_id') }}
),

-- When one of the income statement's main lines is restated, the other flows may be too, without showing it.
main_footings as (
    select distinct company_id, first_report from {{ ref('int_new_footings') }}
    where {{ in_scope('company_id') }}
        and metric in ('rental_income', 'net_operating_income', 'income_from_property_management', 'net_profit')
),

-- Rent shows a restatement by falling, or by a printed quarter that is not the difference.
restated_quarters as (
    select company_id, period_end
    from differences
    left join printed using (company_id, period_end, metric, currency)
    where metric = 'rental_income'
        and (has_fallen or abs(printed.value - differences.value) > differences.step + 0.03 * abs(printed.value))
),

judged as (
    select
        *,
        case
            when is_restated then {{ reason('earlier_ytd_restated') }}
            when has_fallen then {{ reason('ytd_has_fallen') }}
            when (company_id, period_end) in (select * from restated_quarters) or exists (
                select from main_footings
                where main_footings.company_id = differences.company_id
                    and first_report > first_printed_for and first_report <= last_printed_for
            ) then {{ reason('other_flow_restated') }}
        end as reason
    from differences
),

all_quarters as (
    select
        company_id, period_end, metric, currency, footing, value, null::jsonb as reason,
        case basis when 'ytd' then jsonb_build_array({{ input('metric', "'ytd'", 'period_end') }}) end as inputs,
        published_at_latest, known_from, comparative_value, comparative_step
    from printed

    union all

    select
        company_id, period_end, metric, currency, footing, case when reason is null then value end, reason,
        jsonb_build_array({{ input('metric', "'ytd'", 'period_end') }}, {{ input('metric', "'ytd'", 'previous_end') }}),
        published_at_latest, known_from, comparative_value, step
    from judged
)

select distinct on (company_id, period_end, metric)
    company_id, period_end, metric, currency, value, footing, reason ->> 'text' as withheld_because, inputs,
    reason ->> 'code' as withheld_code, published_at_latest, known_from, comparative_value, comparative_step
from all_quarters
order by company_id, period_end, metric, inputs is not null
