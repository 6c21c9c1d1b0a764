with limits as (
    select company_id, commitment_id, period_end, metric, low, high, outcome
    from {{ ref('int_commitments') }}
    join {{ ref('int_commitment_outcomes') }} as outcomes using (company_id, commitment_id)
    where {{ in_scope('company_id') }} and {{ in_scope('outcomes.company_id') }}
        and kind <> 'guidance' and measure = 'level' and qualifier is null and not is_outcome_flagged
        and metric in ('ltv', 'equity_ratio', 'interest_coverage')
),

with_inputs as (
    select own.*, inputs.*, defined.base_to_properties
    from limits as own
    left join {{ ref('int_ltv_definitions') }} as defined using (company_id, period_end)
    cross join lateral (
        select
            nullif(max(value) filter (where metric = 'property_value'), 0) as properties,
            nullif(max(value) filter (where metric = 'total_assets'), 0) as assets,
            max(value) filter (where metric = 'total_equity') as equity,
            max(value) filter (where metric = 'average_interest_rate') as rate,
            count(distinct currency) = 1 as is_one_currency
        from {{ ref('metric_facts') }} as facts
        where (facts.company_id, facts.period_end) = (own.company_id, own.period_end) and flags = '{}'
            and facts.metric in ('property_value', 'total_assets', 'total_equity', 'average_interest_rate')
    ) as inputs
),

distances as (
    select
        company_id, commitment_id,
        case
            when metric = 'ltv' and high > 0 then 100 * (1 - outcome / high) * base_to_properties
            -- A fall takes as much from the assets as from the equity. An adjusted ratio is of some other whole.
            when metric = 'equity_ratio' and low < 100 and is_one_currency
                and abs(100 * equity / assets - outcome) <= 0.5 * 10 ^ -min_scale(outcome) + 0.05
                then 100 * (outcome - low) / (100 - low) * assets / properties
        end as value_fall,
        case when metric = 'interest_coverage' and low > 0 and outcome > 0 and rate > 0 then 100 * rate * (outcome / low - 1) end as rate_rise
    from with_inputs
)

select
    company_id,
    commitment_id,
    case when value_fall <= 100 then round(value_fall, 1) end as value_fall_pct,
    round(rate_rise) as rate_rise_bp
from distances
