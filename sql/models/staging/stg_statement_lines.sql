select
    report_id,
    statement,
    position,
    label,
    period_end,
    basis,
    months,
    value,
    currency,
    is_total,
    is_proved,
    metric,
    part_of,
    page,
    box
from {{ source('raw', 'statement_lines') }}
