-- Only the standard figures open a period, so a new formula never changes which report a price meets.
with openings as (
    select company_id, period_end, min(known_from) as opened_on, bool_or(is_dated) as is_dated
    from {{ ref('int_valuation_facts') }}
    where {{ in_scope('company_id') }} and basis = 'instant' and is_standard
    group by company_id, period_end
),

-- A later edition or a later report may add to a period's figures.
days as (
    select distinct company_id, period_end, is_dated, greatest(known_from, opened_on) as known_from
    from openings
    left join {{ ref('int_valuation_inputs') }} using (company_id, period_end)
    union
    select company_id, period_end, is_dated, opened_on from openings
),

side_by_side as (
    select days.*, figures.*
    from days
    cross join lateral (
        select
            jsonb_object_agg(metric, value) as value,
            jsonb_object_agg(metric, currency) as currency,
            jsonb_object_agg(metric, sources) as sources,
            array_agg(distinct currency) filter (where currency is not null) as currencies
        from {{ ref('int_valuation_inputs') }} as inputs
        where (inputs.company_id, inputs.period_end) = (days.company_id, days.period_end) and inputs.known_from <= days.known_from
    ) as figures
)

select
    company_id, period_end, own.known_from, is_dated, currencies,
    (own.value ->> 'shares_outstanding')::numeric as shares,
    (own.value ->> 'epra_nrv_per_share')::numeric as nrv_per_share,
    (own.value ->> 'ifpm_per_share')::numeric as ifpm_per_share,
    (own.value ->> 'capacity_ifpm_per_share')::numeric as capacity_per_share,
    (own.value ->> 'earnings_per_share')::numeric as earnings_per_share,
    (own.value ->> 'dividend_per_share')::numeric as dividend_per_share,
    (own.sources #>> '{dividend_per_share,0,period_end}')::date as dividend_year_end,
    (own.value ->> 'net_operating_income')::numeric as net_operating_income,
    (own.value ->> 'other_claims')::numeric as other_claims,
    coalesce(own.value ->> 'epra_nrv_per_share', own.value ->> 'equity_per_share')::numeric as book_per_share,
    coalesce(own.currency ->> 'epra_nrv_per_share', own.currency ->> 'equity_per_share') as book_currency,
    claims.has_other_classes,
    claims.has_other_holders,
    claims.class_d_shares,
    claims.preference_shares,
    claims.withheld_because as claims_withheld_because,
    own.currency as currency_of,
    own.sources as sources_of,
    claims.withheld_code as claims_withheld_code,
    coalesce(own.value, '{}') as value_of
from side_by_side as own
left join {{ ref('int_other_claims') }} as claims using (company_id, period_end)
