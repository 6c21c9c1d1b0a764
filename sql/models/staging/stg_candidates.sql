select
    report_id,
    metric,
    basis,
    period_end,
    months,
    value,
    step,
    currency,
    page,
    box,
    label,
    printed,
    tier,
    confidence,
    definition,
    citation,
    accepted as is_accepted
from {{ source('raw', 'candidates') }}
