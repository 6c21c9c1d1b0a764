select
    run_id,
    name as phase,
    latency_ms
from {{ source('raw', 'run_phases') }}
