-- The measures are the files in seeds/derived_measures that say "stands_in: valuation".
select
    companies.company,
    period_end,
    price_date,
    price as share_price,
    measures.currency,
    {{ formula_columns('market_cap', 'nrv_discount_pct', 'price_to_ifpm', 'price_to_capacity_ifpm') }},
    company_id,
    trim_scale(round(todays_price, 8)) as split_adjusted_price,
    price_origin,
    derived_from,
    {{ formula_columns('enterprise_value', 'implied_yield_pct', 'price_to_earnings', 'dividend_yield_pct') }},
    nullif(concat_ws('; ', coalesce(withheld_because, gaps.in_words), remarks.in_words), '') as notes,
    gaps.missing_because,
    is_last_of_month,
    is_first_of_period,
    has_other_classes,
    missing_codes,
    noted.note_codes
    {{ remaining_formula_columns('valuation') }}
from {{ ref('int_valuations') }} as measures
join {{ ref('stg_companies') }} as companies using (company_id)
cross join (select {{ reason_words() }} as words) as english
cross join lateral (
    select array_remove(array[
        case when has_other_classes and market_cap is not null then {{ reason_code('ordinary_shares_only') }} end,
        case when is_adjusted then {{ reason_code('price_is_adjusted') }} end,
        case when is_converted then {{ reason_code('figures_converted') }} end,
        case when price_origin = 'imported' and not is_dated then {{ reason_code('publication_day_unknown') }} end
    ], null) as note_codes
) as noted
cross join lateral (
    select
        (select coalesce(jsonb_object_agg(key, english.words -> value), '{}') from jsonb_each_text(missing_codes)) as missing_because,
        (select string_agg(key || ': ' || (english.words ->> value), '; ' order by key) from jsonb_each_text(missing_codes)) as in_words
) as gaps
cross join lateral (
    select (
        select string_agg(english.words ->> code, '; ' order by place) from unnest(noted.note_codes) with ordinality as codes (code, place)
    ) as in_words
) as remarks
