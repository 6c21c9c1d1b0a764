with prices as not materialized (
    select company_id, currency, price_date, todays_price from {{ ref('int_adjusted_prices') }}
    where {{ in_scope('company_id') }} and not is_flagged
),

due as (
    select * from prices where {{ in_days('price_date') }}
),

-- The first of the days that are built moves from the last price before them.
last_before as (
    select earlier.*
    from (select distinct company_id, currency from due) as series
    cross join lateral (
        select * from prices
        where (company_id, currency) = (series.company_id, series.currency) and not {{ in_days('price_date') }}
        order by price_date desc
        limit 1
    ) as earlier
),

steps as (
    select
        company_id, currency, price_date,
        lag(price_date) over by_day as day_before,
        ln(todays_price::float8 / lag(todays_price::float8) over by_day) as size
    from (table due union all table last_before) as both_kinds
    window by_day as (partition by company_id, currency order by price_date)
)

select
    company_id,
    price_date,
    currency,
    size,
    day_before + (price_date - day_before + 1) / 2 as likeliest_on
from steps
where abs(size) > ln(case when price_date - day_before <= 135 then 1.8 else 3.5 end)
