with steps as (
    select
        company_id, currency, price_date,
        lag(price_date) over by_day as day_before,
        ln(todays_price::float8 / lag(todays_price::float8) over by_day) as size
    from {{ ref('int_adjusted_prices') }}
    where {{ in_scope('company_id') }} and not is_flagged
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
