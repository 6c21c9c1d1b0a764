with periods as (
    select * from {{ ref('int_period_figures') }}
    where {{ in_scope('company_id') }} and currency is not null
),

surplus_ratio as (
    select
        company_id, period_end, 'surplus_ratio' as metric, basis, months,
        round(100 * noi / rent, 1) as value,
        null as currency,
        {{ inputs('basis', 'net_operating_income', 'rental_income') }} as inputs
    from periods
    where rent > 0
),

value_per_sqm as (
    select
        company_id, period_end, 'property_value_per_sqm', basis, months,
        round(property_value / area),
        currency,
        {{ inputs('basis', 'property_value', 'lettable_area') }}
    from periods
    where area > 0
),

value_change_pct as (
    select
        flows.company_id, flows.period_end, 'property_value_change_pct', flows.basis, flows.months,
        round(100 * flows.value_change / (closing.property_value - flows.value_change), 2),
        null,
        {{ inputs('flows.basis', 'property_value_change') }} || {{ inputs('closing.basis', 'property_value') }}
    from periods as flows
    join {{ ref('int_period_figures') }} as closing
        on (closing.company_id, closing.period_end, closing.currency) = (flows.company_id, flows.period_end, flows.currency)
        and closing.basis = 'instant'
    where closing.property_value > flows.value_change and {{ in_scope('closing.company_id') }}
),

-- Total equity may hold minorities and class D shares, so the ordinary shareholders' part is taken per share.
nrv_per_share as (
    select
        company_id, period_end, 'epra_nrv_per_share', basis, months,
        round(equity_per_share + (deferred_tax + derivatives) / shares, 2),
        currency,
        {{ inputs('basis', 'equity_per_share', 'deferred_tax_liability', 'net_derivatives', 'shares_outstanding') }}
    from periods
    where shares > 0 and per_share_currency = currency
),

net_debt as (
    select company_id, period_end, 'net_debt', basis, months, debt - cash, currency, {{ inputs('basis', 'interest_bearing_debt', 'cash') }}
    from periods
    where debt is not null and cash is not null
),

-- One loan-to-value that is defined alike for every company, so a company's own net debt is not used.
net_ltv as (
    select
        company_id, period_end, 'net_debt_to_property_value_pct', basis, months,
        round(100 * (debt - cash) / property_value, 1),
        null,
        {{ inputs('basis', 'interest_bearing_debt', 'cash', 'property_value') }}
    from periods
    where property_value > 0 and debt is not null and cash is not null
),

ratios as (
    select * from surplus_ratio
    union all
    select * from value_per_sqm
    union all
    select * from value_change_pct
    union all
    select * from nrv_per_share
    union all
    select * from net_debt
    union all
    select * from net_ltv
)

select * from ratios
where value is not null
