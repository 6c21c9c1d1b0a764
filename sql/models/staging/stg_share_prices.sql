select
    company_id,
    price_date,
    price,
    currency,
    is_dividend_adjusted
from {{ source('raw', 'share_prices') }} as prices
-- An earlier release let a mistyped year through.
where price_date <= current_date + 1
    and case share_class
        when 'ordinary' then true
        when 'A' then (
            select count(*) = 0 from {{ source('raw', 'share_prices') }} as traded
            where (traded.company_id, traded.share_class, traded.price_date) = (prices.company_id, 'ordinary', prices.price_date)
        )
    end
