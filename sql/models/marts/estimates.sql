select
    company_id,
    companies.company,
    period_end,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    metric,
    basis,
    source,
    value,
    currency,
    made_on,
    label
from {{ source('raw', 'estimates') }} as estimates
join {{ ref('stg_companies') }} as companies using (company_id)
