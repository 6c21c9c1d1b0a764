with measures as (
    select
        own.company_id, own.company, own.period_end, own.quarter, metric, value,
        case when has_currency then own.currency end as currency,
        case when not has_currency or own.currency = earlier.currency then last_year end as comparative_value,
        own.derived_from -> metric as derived_from,
        own.missing_codes ->> metric as missing_code,
        own.is_ladder_set_aside, own.ltv_definition
    from {{ ref('credit_profile') }} as own
    left join {{ ref('credit_profile') }} as earlier
        on earlier.company_id = own.company_id and earlier.period_end = {{ months_before('own.period_end', 12) }}
    cross join lateral ({{ measure_rows('credit_profile', 'own', 'earlier') }}) as measures (metric, has_currency, value, last_year)
),

facts as (
    select
        *,
        {{ fact_id('company_id', 'period_end', 'metric', "'instant'") }} as fact_id,
        'group' as kind, 'instant' as basis, 'derived' as origin, value as split_adjusted_value,
        value - comparative_value as derived_yoy_change,
        case when value * comparative_value >= 0 then round(100 * (value - comparative_value) / nullif(abs(comparative_value), 0), 1) end as derived_yoy_change_pct,
        case
            when is_ladder_set_aside and derived_from @> '[{"metric": "short_term_debt"}]' then 'ladder_set_aside'
            when value is not null and derived_from @> '[{"metric": "ltv"}]' then 'ltv_' || nullif(ltv_definition, 'net_on_properties')
        end as note_code,
        -- A ladder's row says itself whether it is corrected.
        derived_from @> '[{"is_corrected": true}]' or exists (
            select from {{ ref('int_corrected_figures') }} as corrected
            where corrected.company_id = measures.company_id and jsonb_path_query_array(derived_from, '$[*] ? (!exists(@.report_id))') @> jsonb_build_array(as_input)
        ) as has_corrected_input
    from measures
    where value is not null or missing_code is not null
)

select {{ fact_columns('
    fact_id, kind, company_id, company, metric, basis, period_end, quarter, value, split_adjusted_value, currency,
    comparative_value, derived_yoy_change, derived_yoy_change_pct, origin, derived_from, missing_code,
    note_code, has_corrected_input
') }}
from facts
