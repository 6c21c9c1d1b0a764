with balances as (
    select
        company_id, period_end,
        max(value) filter (where metric = 'ltv') as ltv,
        max(value) filter (where metric = 'interest_bearing_debt') as debt,
        max(value) filter (where metric = 'cash') as cash,
        max(value) filter (where metric = 'net_debt' and origin <> 'derived') as own_net_debt,
        max(value) filter (where metric = 'lease_liabilities') as leases,
        nullif(max(value) filter (where metric = 'property_value'), 0) as properties,
        max(value) filter (where metric = 'shares_in_associates') as associates,
        max(value) filter (where metric = 'total_assets') as assets
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and flags = '{}' and metric in (
        'ltv', 'interest_bearing_debt', 'cash', 'net_debt', 'lease_liabilities', 'property_value', 'shares_in_associates', 'total_assets'
    )
    group by company_id, period_end
    having count(distinct currency) = 1
)

select
    company_id, period_end,
    fit.definition,
    fit.base / properties as base_to_properties,
    case when fit.base_metric is null then '[]' else jsonb_build_array(
        {{ input("'property_value'", "'instant'", 'period_end') }}, {{ input('fit.base_metric', "'instant'", 'period_end') }}
    ) end as base_sources,
    debt - cash + properties is not null as is_tried
from balances
-- Half of the printed ratio's last digit.
cross join lateral (select 0.5 * 10 ^ -min_scale(ltv) as rounding) as printed
left join lateral (
    select definition, base, base_metric
    from (values
        (1, 'net_on_properties', debt - cash, properties, null),
        (2, 'gross_on_properties', debt, properties, null),
        (3, 'net_on_assets', debt - cash, assets, 'total_assets'),
        (4, 'gross_on_assets', debt, assets, 'total_assets'),
        (5, 'with_leases', debt - cash + leases, properties, null),
        (6, 'with_associates', debt - cash, properties + associates, 'shares_in_associates'),
        (7, 'own_net_debt', own_net_debt, properties, null)
    ) as usual (place, definition, owed, base, base_metric)
    cross join lateral (select abs(100 * owed / nullif(base, 0) - ltv) as distance) as tried
    -- Loans are often counted at their nominal amount, up to half a percent above the balance sheet's.
    where distance <= rounding + 0.005 * ltv
    order by distance > rounding, place
    limit 1
) as fit on true
where ltv is not null
