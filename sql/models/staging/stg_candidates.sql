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
-- A row that a model has named gives its figures through its series, whose name a person can take away.
where not (tier = 'naming' and accepted)

union all

select
    report_id, metric, basis, period_end, months, value, step, currency, page, box, label, printed,
    case reason_code when 'series_named_by_model' then 'naming' else 'layout' end,
    'medium', proof, null, null, true, reason_code, null, reason, 'table', -1
from {{ source('raw', 'named_figures') }}
