-- A printed price is a fact of the group, so only an imported one has a row here.
with facts as (
    select
        {{ fact_id('company_id', 'price_date', 'metric', "'price'") }} as fact_id,
        'price' as kind, company_id, company, metric, 'instant' as basis, price_date, price_date as known_from, value,
        coalesce(period_end, price_date) as period_end,
        to_char(coalesce(period_end, price_date), 'YYYY"Q"Q') as quarter,
        case metric when 'share_price' then split_adjusted_price else value end as split_adjusted_value,
        case when has_currency then currency end as currency,
        case metric when 'share_price' then 'reported' else 'derived' end as origin,
        'Share price ' || to_char(price_date, 'YYYY-MM-DD') as label,
        trim_scale(share_price) || ' ' || currency as printed,
        derived_from -> metric as derived_from,
        case when metric = 'market_cap' and has_other_classes then 'ordinary_shares_only' end as note_code,
        case when value is null then missing_codes ->> metric end as missing_code,
        exists (
            select from {{ ref('int_corrected_figures') }} as corrected
            where corrected.company_id = own.company_id and own.derived_from -> measures.metric @> jsonb_build_array(as_input)
        ) as has_corrected_input
    from {{ ref('valuation') }} as own
    cross join lateral (
        {{ measure_rows('valuation', 'own') }}, ('share_price', true, own.share_price)
    ) as measures (metric, has_currency, value)
    where metric <> 'share_price' or price_origin = 'imported'
)

select {{ fact_columns('
    fact_id, kind, company_id, company, metric, basis, period_end, quarter, price_date, value, split_adjusted_value, currency,
    origin, label, printed, derived_from, known_from, note_code, missing_code, has_corrected_input
') }}
from facts
