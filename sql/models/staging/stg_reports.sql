select
    id as report_id,
    company_id,
    period_end as report_period_end,
    type as report_type,
    language,
    source as report_source,
    published_on,
    is_correction
from {{ source('raw', 'reports') }}
