-- The measures are the files in seeds/derived_measures that say "stands_in: credit_profile".
with facts as (
    select distinct on (company_id, used_at, input)
        company_id, {{ months_before('period_end', '-12 * years_back') }} as used_at, input, currency,
        case when split_adjusted_value <> value then split_adjusted_value else value end as value,
        jsonb_build_array({{ input('metric', 'basis', 'period_end') }}) as sources
    from {{ ref('metric_facts') }}
    join {{ formula_facts('credit_profile') }} using (metric)
    where {{ in_scope('company_id') }} and flags = '{}'
        and (basis = 'instant' or period_start - 1 = {{ months_before('period_end', 12) }})
    order by company_id, used_at, input, basis = 'ytd' desc
),

-- Nothing is converted, so amounts meet only where all are in the row's currency.
facts_by_period as (
    select
        company_id, period_end,
        jsonb_object_agg(input, value) as value_of,
        jsonb_object_agg(input, value) filter (where facts.currency is null or (is_one_currency and facts.currency = named.currency)) as worth_of,
        jsonb_object_agg(input, sources) as sources_of
    from (select *, used_at as period_end from facts) as facts
    join {{ ref('int_credit_inputs') }} as named using (company_id, period_end)
    where {{ in_scope('named.company_id') }}
    group by company_id, period_end
),

inputs as materialized (
    select
        company_id, period_end, currency, debt_due_source, lack_of, is_ladder_broken, ltv_definition, debt_due_by_ladder, short_term_debt,
        cash, unutilised_credit, interest_coverage, average_interest_rate, floating_share, ltv,
        coalesce(facts.value_of, '{}') || named.value_of as value_of,
        coalesce(facts.worth_of, '{}') || case when is_one_currency then named.value_of else named.value_of - 'undrawn_credit' end as worth_of,
        coalesce(facts.sources_of, '{}') || named.sources_of as sources_of
    from {{ ref('int_credit_inputs') }} as named
    left join facts_by_period as facts using (company_id, period_end)
    where {{ in_scope('company_id') }}
)

select
    company_id,
    companies.company,
    period_end,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    inputs.currency,
    {{ formula_columns('debt_due_12m', 'liquidity', 'liquidity_cover', 'interest_coverage_after_100bp', 'value_fall_to_ltv_60_pct') }},
    debt_due_source,
    cash,
    unutilised_credit,
    interest_coverage,
    average_interest_rate as average_interest_rate_pct,
    floating_share as floating_share_pct,
    ltv as ltv_pct,
    {{ formula_sources('credit_profile') }} as derived_from,
    {{ formula_gaps('credit_profile', 'inputs_in_two_currencies') }} as missing_codes
    {{ remaining_formula_columns('credit_profile') }},
    coalesce(is_ladder_broken, false) as is_ladder_set_aside,
    ltv_definition,
    debt_due_by_ladder,
    short_term_debt as debt_due_by_balance_sheet
from inputs
join {{ ref('stg_companies') }} as companies using (company_id)
cross join lateral (select {{ formula_values('credit_profile') }}) as measures
