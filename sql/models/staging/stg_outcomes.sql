select
    report_id,
    metric,
    outcome
from {{ source('raw', 'metric_outcomes') }}
