select
    facts.company_id,
    period_end,
    period_start,
    metric,
    basis,
    round((period_end - period_start) / 30.4) as months,
    split_adjusted_value as value,
    currency,
    label,
    flags = '{}' as is_usable,
    -- Nearly every report is out within a month, so a price is not held to an older one for want of a day.
    case when facts.published_on is null
        then least(facts.known_from, (coalesce(report_period_end, period_end) + interval '1 month')::date)
        -- What comes out after the exchange has closed is first in the next day's price.
        when (facts.company_id, facts.known_from) in (
            select company_id, published_on from {{ ref('stg_reports') }} where is_published_after_close
        ) then facts.known_from + 1
        else facts.known_from
    end as known_from,
    facts.published_on is not null as is_dated,
    jsonb_build_array({{ input('metric', 'basis', 'period_end') }}) as sources,
    is_standard
from {{ ref('metric_facts') }} as facts
left join {{ ref('stg_reports') }} as reports using (report_id)
cross join lateral (
    select metric in (
        'shares_outstanding', 'epra_nrv_per_share', 'equity_per_share', 'ifpm_per_share', 'earnings_per_share', 'dividend_per_share',
        'income_from_property_management', 'capacity_ifpm_per_share', 'capacity_income_from_property_management', 'net_operating_income',
        'interest_bearing_debt', 'cash', 'net_debt', 'hybrid_and_preference_equity', 'total_equity', 'total_assets', 'property_value',
        'non_controlling_interests'
    ) as is_standard
) as kind
where {{ in_scope('facts.company_id') }} and basis <> 'quarter'
    and (is_standard or metric in (select metric from {{ formula_facts('valuation') }}))
