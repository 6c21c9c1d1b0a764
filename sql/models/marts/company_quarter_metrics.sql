with facts as (
    select *, metric like '%per_share' as is_per_share, metric = 'share_price' as is_price
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and {{ in_days('period_end') }}
),

-- Amounts in any other currency than the row's are left to metric_facts.
quarters as (
    select
        company_id,
        company,
        period_end,
        quarter,
        mode() within group (order by currency) filter (where not is_per_share and not is_price) as row_currency,
        mode() within group (order by currency) filter (where is_per_share) as per_share_currency
    from facts
    group by company_id, company, period_end, quarter
)

select
    quarters.company,
    quarters.period_end,
    quarters.quarter,
    quarters.row_currency as currency,
    quarters.per_share_currency,
    {{ metric_columns() }},
    {{ columns('property_value_per_sqm', 'property_value_change_pct') }},
    {{ metric_lists() }},
    quarters.company_id,
    {{ further_metric_columns() }},
    {{ columns('net_debt_to_property_value_pct') }}
    {{ remaining_columns() }}
from quarters
left join facts
    on (facts.company_id, facts.period_end) = (quarters.company_id, quarters.period_end)
    and facts.basis in ('quarter', 'instant')
    and (facts.currency is null or facts.currency = case when is_per_share or is_price then coalesce(per_share_currency, row_currency) else row_currency end)
group by quarters.company_id, quarters.company, quarters.period_end, quarters.quarter, row_currency, per_share_currency
