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
    proof,
    definition,
    citation,
    accepted as is_accepted,
    reason_code,
    reason_params,
    reason as reason_text,
    form,
    ordinal
from {{ source('raw', 'candidates') }}

union all

select
    report_id, metric, basis, period_end, months, value, step, currency, page, box, label, printed,
    'layout', 'medium', proof, null, null, true, reason_code, null, reason, 'table', -1
from {{ source('raw', 'named_figures') }}
