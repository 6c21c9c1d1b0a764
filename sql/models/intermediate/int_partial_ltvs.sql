with balances as (
    select
        company_id, period_end,
        max(value) filter (where metric = 'ltv') as ltv,
        100 * max(value) filter (where metric = 'interest_bearing_debt') as debt,
        100 * coalesce(max(value) filter (where metric = 'cash'), 0) as cash,
        nullif(max(value) filter (where metric = 'property_value'), 0) as properties,
        nullif(max(value) filter (where metric = 'total_assets'), 0) as assets
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and flags = '{}'
        and metric in ('ltv', 'interest_bearing_debt', 'cash', 'property_value', 'total_assets', 'short_term_debt', 'unutilised_credit')
    group by company_id, period_end
    having count(distinct currency) = 1
)

-- A loan-to-value that is far from the debt, gross or net, over both the properties and all assets, covers only some of the loans.
-- Companies add much to the properties' value, so that margin is the wider.
select company_id, period_end from balances
where ltv not between (debt - cash) / properties - 15 and debt / properties + 15
    and ltv not between (debt - cash) / assets - 3 and debt / assets + 3
