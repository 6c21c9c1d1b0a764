select
    company,
    period_end,
    price_date,
    price as share_price,
    currency,
    market_cap,
    nrv_discount_pct,
    price_to_ifpm,
    price_to_capacity_ifpm,
    company_id,
    trim_scale(round(todays_price, 8)) as split_adjusted_price,
    price_origin,
    jsonb_strip_nulls(jsonb_build_object(
        'market_cap', case when market_cap is not null then sources_of -> 'shares_outstanding' end,
        'nrv_discount_pct', case when nrv_discount_pct is not null then sources_of -> 'epra_nrv_per_share' end,
        'price_to_ifpm', case when price_to_ifpm is not null then sources_of -> 'ifpm_per_share' end,
        'price_to_capacity_ifpm', case when price_to_capacity_ifpm is not null then sources_of -> 'capacity_ifpm_per_share' end,
        'enterprise_value', case when enterprise_value is not null then enterprise.sources end,
        'implied_yield_pct', case when implied_yield_pct is not null then (sources_of -> 'net_operating_income') || enterprise.sources end,
        'price_to_earnings', case when price_to_earnings is not null then sources_of -> 'earnings_per_share' end,
        'dividend_yield_pct', case when dividend_yield_pct is not null then sources_of -> 'dividend_per_share' end
    )) as derived_from,
    enterprise_value,
    implied_yield_pct,
    price_to_earnings,
    dividend_yield_pct,
    nullif(concat_ws('; ',
        coalesce(withheld_because, (select string_agg(key || ': ' || (words ->> value), '; ' order by key) from jsonb_each_text(missing_codes))),
        (select string_agg(words ->> code, '; ' order by place) from unnest(note_codes) with ordinality as noted (code, place))
    ), '') as notes,
    (select coalesce(jsonb_object_agg(key, words -> value), '{}') from jsonb_each_text(missing_codes)) as missing_because,
    is_last_of_month,
    is_first_of_period,
    has_other_classes,
    missing_codes,
    note_codes
from {{ ref('int_valuations') }}
join {{ ref('stg_companies') }} using (company_id)
cross join lateral (
    select
        (sources_of -> 'shares_outstanding') || (sources_of -> 'other_claims') || (
            select coalesce(jsonb_agg({{ input("'share_price'", "'instant'", 'price_date') }} || jsonb_build_object('share_class', name, 'value', quote)), '[]')
            from (values ('D', class_d_shares, class_d_price), ('PREF', preference_shares, preference_price)) as classes (name, number, quote)
            where number > 0
        ) as sources,
        case
            when shares is null then {{ reason_code('no_share_count') }}
            when other_claims is null then coalesce(claims_withheld_code, {{ reason_code('no_net_debt') }})
            when class_d_shares > 0 and class_d_price is null then {{ reason_code('no_class_d_price') }}
            when preference_shares > 0 and preference_price is null then {{ reason_code('no_preference_price') }}
        end as lacks
) as enterprise
-- With its inputs known and positive, a measure lacks only a rate.
cross join lateral (
    select jsonb_strip_nulls(jsonb_build_object(
        'market_cap', case when market_cap is null then coalesce(withheld_code, {{ reason_code('no_share_count') }}) end,
        'nrv_discount_pct', case when nrv_discount_pct is null then coalesce(withheld_code,
            case when coalesce(nrv_per_share, 0) = 0 then {{ reason_code('no_nrv_per_share') }} end, no_rate) end,
        'price_to_ifpm', case when price_to_ifpm is null then coalesce(withheld_code,
            case when ifpm_per_share is null then no_year when ifpm_per_share <= 0 then a_loss end, no_rate) end,
        'price_to_capacity_ifpm', case when price_to_capacity_ifpm is null then coalesce(withheld_code,
            case when capacity_per_share is null and has_other_holders then {{ reason_code('no_capacity_after_others') }}
                when capacity_per_share is null then {{ reason_code('no_capacity_per_share') }} when capacity_per_share <= 0 then a_loss end, no_rate) end,
        'enterprise_value', case when enterprise_value is null then coalesce(withheld_code, enterprise.lacks, no_rate) end,
        'implied_yield_pct', case when implied_yield_pct is null then coalesce(withheld_code, enterprise.lacks,
            case when net_operating_income is null then {{ reason_code('no_year_of_noi') }} when enterprise_value <= 0 then a_loss end, no_rate) end,
        'price_to_earnings', case when price_to_earnings is null then coalesce(withheld_code,
            case when earnings_per_share is null then no_year when earnings_per_share <= 0 then a_loss end, no_rate) end,
        'dividend_yield_pct', case when dividend_yield_pct is null then coalesce(withheld_code,
            case when dividend_per_share is null then {{ reason_code('no_dividend_known') }} end, no_rate) end
    )) as missing_codes
    from (values ({{ reason_code('no_rate_that_day') }}, {{ reason_code('no_year_per_share') }}, {{ reason_code('divisor_not_positive') }}))
        as reasons (no_rate, no_year, a_loss)
) as gaps
cross join lateral (
    select array_remove(array[
        case when has_other_classes and market_cap is not null then {{ reason_code('ordinary_shares_only') }} end,
        case when is_adjusted then {{ reason_code('price_is_adjusted') }} end,
        case when is_converted then {{ reason_code('figures_converted') }} end,
        case when price_origin = 'imported' and not is_dated then {{ reason_code('publication_day_unknown') }} end
    ], null) as note_codes
) as noted
cross join (select {{ reason_words() }} as words) as english
