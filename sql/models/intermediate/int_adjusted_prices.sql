with imported as (
    select
        company_id, price_date, price, currency,
        price * coalesce(to_come.factor, 1) / coalesce(splits.factor, 1) as todays_price,
        'imported' as price_origin,
        splits.is_adjusted, splits.is_unsure, splits.is_assumed, false as is_flagged, is_dividend_adjusted
    from {{ ref('stg_share_prices') }} as prices
    cross join lateral (
        select
            round(exp(sum(ln(factor::float8)) filter (where price_date < unadjusted_before))::numeric, 12) as factor,
            bool_or(is_adjusted and price_date < first_report) as is_adjusted,
            bool_or(price_date > unsure_after and price_date < first_report) as is_unsure,
            bool_or(is_assumed and price_date < first_report and abs(ln(factor::float8)) > ln(1.8)) as is_assumed
        from {{ ref('int_price_splits') }} as splits
        where splits.company_id = prices.company_id
    ) as splits
    -- Only the mart of an earlier day has adjustments for splits that it does not know.
    cross join lateral (
        select round(exp(sum(ln(factor::float8)))::numeric, 12) as factor
        from {{ ref('int_price_adjustments') }} as adjustments
        where adjustments.company_id = prices.company_id and not exists (
            select from {{ ref('int_price_splits') }} as known
            where known.company_id = adjustments.company_id and abs(known.first_report - adjustments.first_report) < 370
                and abs(known.factor / adjustments.factor - 1) < 0.02
        )
    ) as to_come
    where {{ in_scope('prices.company_id') }} and {{ in_days('price_date') }}
),

printed as (
    select
        company_id, period_end, value, currency, split_adjusted_value, 'printed',
        false, false, false, flags <> '{}', false
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and {{ in_days('period_end') }} and metric = 'share_price'
)

select distinct on (company_id, price_date) *
from (select * from imported union all select * from printed) as both_kinds
order by company_id, price_date, is_flagged, price_origin = 'printed' desc
