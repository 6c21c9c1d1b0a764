with prices as not materialized (
    select * from {{ ref('int_adjusted_prices') }}
    where {{ in_scope('company_id') }}
),

-- A printed price meets its own report. An imported one meets what was public.
with_figures as not materialized (
    select prices.*, figures.period_end, figures.known_from, figures.nrv_per_share, figures.book_per_share, figures.book_currency
    from prices
    left join lateral (
        select * from {{ ref('int_valuation_figures') }} as figures
        where figures.company_id = prices.company_id
            and period_end between (price_date - interval '15 months')::date and price_date
            and (known_from <= price_date or price_origin = 'printed')
        order by period_end desc, known_from desc
        limit 1
    ) as figures on true
),

-- A jump that is undone, such as one day's slip, leaves the later prices alone.
with_jumps as (
    select
        *,
        (
            select abs(sum(size)) > ln(1.5) from {{ ref('int_price_jumps') }} as jumps
            where (jumps.company_id, jumps.currency) = (with_figures.company_id, with_figures.currency)
                and likeliest_on > period_end and jumps.price_date <= with_figures.price_date
        ) as has_jumped,
        case when price_origin = 'imported' and book_currency = currency and book_per_share > 0
            then (todays_price / book_per_share)::float8
        end as price_to_book,
        (company_id, period_end, currency) in (
            select company_id, period_end, currency from {{ ref('int_printed_price_periods') }} where {{ in_scope('company_id') }}
        ) as has_printed_price
    from with_figures
    where {{ in_days('price_date') }}
)

select
    company_id, price_date, price, currency, todays_price, price_origin, period_end, known_from,
    coalesce(is_adjusted, false) as is_adjusted,
    {{ reason_words() }} ->> withheld_code as withheld_because,
    price_date = max(price_date) over (partition by company_id, date_trunc('month', price_date::timestamp)) as is_last_of_month,
    -- The period may have had a price before the days that are built.
    price_date = min(price_date) over (partition by company_id, period_end) and not exists (
        select from with_figures as earlier
        where earlier.company_id = with_jumps.company_id and earlier.period_end is not distinct from with_jumps.period_end
            and earlier.price_date >= coalesce(with_jumps.period_end, '-infinity') and not {{ in_days('earlier.price_date') }}
    ) as is_first_of_period,
    withheld_code
from with_jumps
cross join lateral (
    select
        case
            when is_flagged then {{ reason_code('price_is_flagged') }}
            when is_dividend_adjusted then {{ reason_code('price_less_dividends') }}
            when period_end is null then {{ reason_code('no_figures_public') }}
            when is_unsure then {{ reason_code('price_near_split') }}
            when has_jumped then {{ reason_code('price_has_jumped') }}
            -- With no printed price to jump from, only the net asset value can show a split.
            when price_to_book not between 0.08 and 5 and nrv_per_share is not null and not has_printed_price then {{ reason_code('price_far_from_book') }}
            when is_assumed and abs(ln(price_to_book * price / todays_price)) < abs(ln(price_to_book)) then {{ reason_code('price_may_be_adjusted') }}
        end as withheld_code
) as judged
