-- A price or a rate serves for a week, which covers every holiday.
select
    prices.*,
    figures.is_dated, figures.has_other_classes, figures.has_other_holders, figures.claims_withheld_because, figures.claims_withheld_code, figures.sources_of,
    figures.shares, figures.nrv_per_share, figures.ifpm_per_share, figures.capacity_per_share, figures.earnings_per_share,
    figures.net_operating_income, figures.other_claims, figures.class_d_shares, figures.preference_shares,
    dividend.per_share as dividend_per_share, others.*, equity.market_cap, equity.enterprise_value,
    figures.currencies <> array[prices.currency] and rates.is_complete as is_converted,
    round(100 * (1 - todays_price / nullif(nrv_per_share * (rate ->> (currency_of ->> 'epra_nrv_per_share'))::numeric, 0)), 1) as nrv_discount_pct,
    round(case when ifpm_per_share > 0 then todays_price / ifpm_per_share / (rate ->> (currency_of ->> 'ifpm_per_share'))::numeric end, 1) as price_to_ifpm,
    round(case when capacity_per_share > 0 then todays_price / capacity_per_share / (rate ->> (currency_of ->> 'capacity_ifpm_per_share'))::numeric end, 1)
        as price_to_capacity_ifpm,
    round(case when earnings_per_share > 0 then todays_price / earnings_per_share / (rate ->> (currency_of ->> 'earnings_per_share'))::numeric end, 1)
        as price_to_earnings,
    round(100 * dividend.per_share * (rate ->> (currency_of ->> 'dividend_per_share'))::numeric / todays_price, 2) as dividend_yield_pct,
    round(case when enterprise_value > 0 then 100 * net_operating_income * (rate ->> (currency_of ->> 'net_operating_income'))::numeric / enterprise_value end, 2)
        as implied_yield_pct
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
    select case when dividend_year_end >= price_date - interval '15 months' then figures.dividend_per_share end as per_share
) as dividend
cross join lateral (
    select
        round(todays_price * shares) as market_cap,
        round(
            todays_price * shares + other_claims * (rate ->> (currency_of ->> 'other_claims'))::numeric
                + case when class_d_shares > 0 then class_d_shares * class_d_price else 0 end
                + case when preference_shares > 0 then preference_shares * preference_price else 0 end
        ) as enterprise_value
) as equity
