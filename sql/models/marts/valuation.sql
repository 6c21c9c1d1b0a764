with facts as not materialized (
    select * from {{ ref('metric_facts') }}
),

prices as (
    select distinct on (company_id, price_date) *
    from (
        select company_id, price_date, price, currency, null::numeric as adjusted_price, 1 as preference
        from {{ ref('stg_share_prices') }}
        union all
        select company_id, period_end, value, currency, split_adjusted_value, 2
        from facts
        where metric = 'share_price'
    ) as both_kinds
    order by company_id, price_date, preference
),

with_period as (
    select
        prices.*,
        reports.period_end,
        -- Until the first report after a split, nothing says which side of it a price is on.
        exists (
            select from {{ ref('int_splits') }} as splits
            where splits.company_id = prices.company_id and price_date > reports.period_end and price_date < first_report
                and not exists (
                    select from {{ ref('stg_reports') }} as later
                    where later.company_id = prices.company_id and later.report_period_end > reports.period_end and later.report_period_end < first_report
                )
        ) as may_be_split,
        coalesce(adjusted_price, price / coalesce((
            select exp(sum(ln(factor))) from {{ ref('int_splits') }} as splits
            where splits.company_id = prices.company_id and first_report > price_date
        ), 1)) as todays_price
    from prices
    cross join lateral (
        select max(period_end) as period_end from facts
        where facts.company_id = prices.company_id and facts.period_end <= price_date and facts.basis = 'instant' and metric <> 'share_price'
    ) as reports
),

with_figures as (
    select with_period.*, figures.*
    from with_period
    cross join lateral (
        select
            max(split_adjusted_value) filter (where metric = 'shares_outstanding') as shares,
            max(split_adjusted_value) filter (where metric = 'epra_nrv_per_share') as nrv_per_share,
            max(split_adjusted_value) filter (where metric = 'ifpm_per_share') as ifpm_per_share,
            max(split_adjusted_value) filter (where metric = 'capacity_ifpm_per_share') as capacity_per_share,
            max(value) filter (where metric = 'income_from_property_management') as ifpm,
            max(value) filter (where metric = 'capacity_income_from_property_management') as capacity,
            jsonb_object_agg(metric, jsonb_build_object('metric', metric, 'basis', basis, 'period_end', period_end)) as input
        from (
            -- A full year is printed, where the same twelve months rolling are only derived.
            select distinct on (metric) * from facts
            where (facts.company_id, facts.period_end) = (with_period.company_id, with_period.period_end)
                and metric in (
                    'shares_outstanding', 'epra_nrv_per_share', 'ifpm_per_share', 'capacity_ifpm_per_share',
                    'income_from_property_management', 'capacity_income_from_property_management'
                )
                and (basis in ('instant', 'r12') or period_end - period_start between 360 and 370)
                and coalesce(facts.currency, with_period.currency) = with_period.currency
                and flags = '{}' and not may_be_split
            order by metric, basis = 'r12'
        ) as usable
    ) as figures
),

valued as (
    select
        *,
        round(todays_price * shares) as market_cap,
        round(100 * (1 - todays_price / nullif(nrv_per_share, 0)), 1) as nrv_discount_pct,
        round(case when ifpm_per_share > 0 then todays_price / ifpm_per_share when ifpm > 0 then todays_price * shares / ifpm end, 1) as price_to_ifpm,
        round(case when capacity_per_share > 0 then todays_price / capacity_per_share when capacity > 0 then todays_price * shares / capacity end, 1)
            as price_to_capacity_ifpm
    from with_figures
)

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
    case when preference = 1 then 'imported' else 'printed' end as price_origin,
    jsonb_strip_nulls(jsonb_build_object(
        'market_cap', case when market_cap is not null then jsonb_build_array(input -> 'shares_outstanding') end,
        'nrv_discount_pct', case when nrv_discount_pct is not null then jsonb_build_array(input -> 'epra_nrv_per_share') end,
        'price_to_ifpm', case
            when ifpm_per_share > 0 then jsonb_build_array(input -> 'ifpm_per_share')
            when price_to_ifpm is not null then jsonb_build_array(input -> 'income_from_property_management', input -> 'shares_outstanding')
        end,
        'price_to_capacity_ifpm', case
            when capacity_per_share > 0 then jsonb_build_array(input -> 'capacity_ifpm_per_share')
            when price_to_capacity_ifpm is not null
                then jsonb_build_array(input -> 'capacity_income_from_property_management', input -> 'shares_outstanding')
        end
    )) as derived_from
from valued
join {{ ref('stg_companies') }} using (company_id)
