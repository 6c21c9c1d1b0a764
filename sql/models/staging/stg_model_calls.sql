select
    run_id,
    tier,
    input_tokens,
    output_tokens,
    images,
    cost_usd,
    latency_ms
from {{ source('raw', 'model_calls') }}
