-- A price or a rate serves for a week, which covers every holiday. "offset 0" has a step worked out once, however often it is used.
select
    prices.*,
    figures.is_dated, figures.has_other_classes, figures.has_other_holders, figures.claims_withheld_because,
    figures.shares, figures.nrv_per_share, figures.ifpm_per_share, figures.capacity_per_share, figures.earnings_per_share,
    figures.net_operating_income, figures.other_claims, figures.class_d_shares, figures.preference_shares,
    (inputs.value_of ->> 'dividend_per_share')::numeric as dividend_per_share, others.*,
    figures.currencies <> array[prices.currency] and rates.is_complete as is_converted,
    inputs.*, converted.worth_of
from {{ ref('int_prices') }} as prices
left join {{ ref('int_valuation_figures') }} as figures
    on (figures.company_id, figures.period_end, figures.known_from) = (prices.company_id, prices.period_end, prices.known_from)
    and prices.withheld_because is null
cross join lateral (
    select jsonb_object_agg(own, worth) as rate, bool_and(worth is not null) as is_complete
    from unnest(figures.currencies) as own
    cross join lateral (
        select case when own = prices.currency then 1 else (
            select (per_euro ->> prices.currency)::numeric / (per_euro ->> own)::numeric from {{ ref('stg_exchange_rates') }}
            where rate_date between price_date - 7 and price_date order by rate_date desc limit 1
        ) end as worth
    ) as in_price_currency
) as rates
-- Several series of preference shares have no one price.
cross join lateral (
    select
        (array_agg(other.price order by other.price_date desc) filter (where share_class = 'D'))[1] as class_d_price,
        case when count(distinct share_class) filter (where share_class <> 'D') = 1
            then (array_agg(other.price order by other.price_date desc) filter (where share_class <> 'D'))[1]
        end as preference_price
    from {{ ref('stg_other_share_prices') }} as other
    where (other.company_id, other.currency) = (prices.company_id, prices.currency) and other.price_date between prices.price_date - 7 and prices.price_date
) as others
cross join lateral (
    select
        case when dividend_year_end < price_date - interval '15 months' then figures.value_of - 'dividend_per_share' else figures.value_of end
        || jsonb_build_object(
            'share_price', todays_price,
            'other_share_classes',
                case when class_d_shares > 0 then class_d_shares * class_d_price else 0 end
                + case when preference_shares > 0 then preference_shares * preference_price else 0 end
        ) as value_of,
        coalesce(figures.sources_of, '{}') || jsonb_build_object(
            'share_price', '[]'::jsonb,
            'other_share_classes', (
                select coalesce(jsonb_agg({{ input("'share_price'", "'instant'", 'price_date') }} || jsonb_build_object('share_class', name, 'value', quote)), '[]')
                from (values ('D', class_d_shares, class_d_price), ('PREF', preference_shares, preference_price)) as classes (name, number, quote)
                where number > 0
            )
        ) as sources_of,
        jsonb_build_object(
            'other_claims', coalesce(claims_withheld_code, {{ reason_code('no_net_debt') }}),
            'other_share_classes', case when class_d_shares > 0 and class_d_price is null
                then {{ reason_code('no_class_d_price') }} else {{ reason_code('no_preference_price') }}
            end,
            'capacity_ifpm_per_share', case when has_other_holders then {{ reason_code('no_capacity_after_others') }} end
        ) as lack_of
    offset 0
) as inputs
cross join lateral (
    select case when figures.currencies = array[prices.currency] then inputs.value_of else (
        select jsonb_object_agg(key, value::numeric * case when currency_of ->> key is null then 1 else (rate ->> (currency_of ->> key))::numeric end)
        from jsonb_each_text(inputs.value_of)
    ) end as worth_of
    offset 0
) as converted
