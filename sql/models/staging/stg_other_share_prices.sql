select
    company_id,
    share_class,
    price_date,
    price,
    currency
from {{ source('raw', 'share_prices') }}
where share_class in ('D', 'PREF', 'PREF A', 'PREF B', 'PREF D') and not is_dividend_adjusted
