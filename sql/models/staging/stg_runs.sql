select
    id as run_id,
    kind,
    source,
    report_id,
    signal,
    started_at
from {{ source('raw', 'runs') }}
