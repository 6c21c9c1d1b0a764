select
    rate_date,
    rates.key as currency,
    trim_scale(round((per_euro -> 'SEK')::numeric / rates.value::numeric, 12)) as sek_per_unit
from {{ ref('stg_exchange_rates') }}
cross join jsonb_each(per_euro) as rates
