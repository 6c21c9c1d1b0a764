select
    company_id,
    price_date,
    price,
    currency
from {{ source('raw', 'share_prices') }}
