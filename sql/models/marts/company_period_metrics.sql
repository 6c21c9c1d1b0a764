with facts as not materialized (
    select *, metric like '%per_share' as is_per_share, metric = 'share_price' as is_price
    from {{ ref('metric_facts') }}
),

-- Balances stand in every row, and a full year is also a rolling one.
by_basis as (
    select distinct on (company_id, period_end, bases.basis, metric)
        company_id, company, period_end, quarter, bases.basis, metric, value, currency, origin, flags, is_per_share, is_price,
        months
    from facts
    join (values ('quarter'), ('ytd'), ('r12')) as bases (basis)
        on facts.basis in ('instant', bases.basis)
        or (bases.basis = 'r12' and facts.basis = 'ytd' and months = 12)
    order by company_id, period_end, bases.basis, metric, facts.basis = bases.basis desc
),

-- Amounts in any other currency than the row's are left to metric_facts.
with_currencies as (
    select by_basis.*, wide.currency as row_currency, wide.per_share_currency
    from by_basis
    join {{ ref('company_quarter_metrics') }} as wide using (company_id, period_end)
    where by_basis.currency is null
        or by_basis.currency = case when is_per_share or is_price then coalesce(wide.per_share_currency, wide.currency) else wide.currency end
)

select
    company,
    period_end,
    quarter,
    basis,
    max(months) as months,
    row_currency as currency,
    per_share_currency,
    {{ metric_columns() }},
    {{ columns('property_value_per_sqm', 'property_value_change_pct') }},
    {{ metric_lists() }},
    company_id,
    {{ further_metric_columns() }},
    {{ columns('net_debt_to_property_value_pct') }}
    {{ remaining_columns() }}
from with_currencies
group by company_id, company, period_end, quarter, basis, row_currency, per_share_currency
