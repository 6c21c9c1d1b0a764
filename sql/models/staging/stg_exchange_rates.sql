select
    rate_date,
    per_euro || '{"EUR": 1}' as per_euro
from {{ source('raw', 'exchange_rates') }}
