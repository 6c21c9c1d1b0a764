with periods as (
    select * from {{ ref('int_period_figures') }}
    where {{ in_scope('company_id') }} and currency is not null
),

quarters as (
    select * from {{ ref('int_quarter_flows') }}
    where {{ in_scope('company_id') }} and value is not null
),

years_to_date as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and basis = 'ytd' and months > 3
),

-- Tolerances are wide, since companies round and define these ratios a little differently.
ratios as (
    select company_id, period_end, 'equity_ratio' as metric, basis, {{ reason('equity_ratio_is_off') }} as reason
    from periods
    where abs(equity_ratio - 100 * equity / nullif(assets, 0)) > 2

    union all

    select company_id, period_end, 'total_equity', basis, {{ reason('equity_exceeds_assets') }}
    from periods
    where equity > assets

    union all

    select company_id, period_end, 'surplus_ratio', basis, {{ reason('surplus_ratio_is_off') }}
    from periods
    where abs(surplus_ratio - 100 * noi / nullif(rent, 0)) > 10
),

sums as (
    select {{ fact_key('years') }}, {{ reason('quarters_do_not_add_up') }} as reason
    from years_to_date as years
    join quarters
        on (quarters.company_id, quarters.metric, quarters.currency) = (years.company_id, years.metric, years.currency)
        and quarters.footing = years.footing
        and quarters.period_end <= years.period_end
        and quarters.period_end > {{ months_before('years.period_end', 'years.months') }}
    group by {{ fact_key('years') }}, years.months, years.value
    having count(*) * 3 = years.months
        and abs(sum(quarters.value) - years.value) > 0.03 * sum(abs(quarters.value))
)

select {{ fact_key() }}, array_agg(reason ->> 'text') as flags, array_agg(reason ->> 'code') as flag_codes
from (select * from ratios union all select * from sums) as broken
group by {{ fact_key() }}
