select
    id as correction_id,
    company_id,
    period_end,
    metric,
    basis,
    action,
    value,
    months,
    currency,
    report_id,
    page,
    box,
    label,
    printed,
    created_at as corrected_at,
    undone_at
from {{ source('raw', 'corrections') }}
