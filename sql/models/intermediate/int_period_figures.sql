with figures as (
    select * from {{ ref('int_figures') }}
    where {{ in_scope('company_id') }} and value is not null
)

select
    company_id,
    period_end,
    basis,
    max(months) as months,
    -- Null when the amounts are in different currencies, which keeps them out of every ratio.
    case
        when min(currency) filter (where metric not like '%per_share' and metric <> 'share_price') = max(currency) filter (where metric not like '%per_share' and metric <> 'share_price')
            then min(currency) filter (where metric not like '%per_share' and metric <> 'share_price')
    end as currency,
    max(value) filter (where metric = 'rental_income') as rent,
    max(value) filter (where metric = 'net_operating_income') as noi,
    max(value) filter (where metric = 'surplus_ratio') as surplus_ratio,
    max(value) filter (where metric = 'property_value_change') as value_change,
    max(value) filter (where metric = 'property_value') as property_value,
    max(value) filter (where metric = 'lettable_area') as area,
    max(value) filter (where metric = 'total_equity') as equity,
    max(value) filter (where metric = 'total_assets') as assets,
    max(value) filter (where metric = 'equity_ratio') as equity_ratio,
    max(value) filter (where metric = 'equity_per_share') as equity_per_share,
    max(currency) filter (where metric = 'equity_per_share') as per_share_currency,
    max(value) filter (where metric = 'deferred_tax_liability') as deferred_tax,
    max(value) filter (where metric = 'net_derivatives') as derivatives,
    max(value) filter (where metric = 'shares_outstanding') as shares,
    max(value) filter (where metric = 'interest_bearing_debt') as debt,
    max(value) filter (where metric = 'cash') as cash
from figures
group by company_id, period_end, basis
