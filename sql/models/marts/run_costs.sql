with runs as (
    select * from {{ ref('stg_runs') }}
),

paid as (
    select
        run_id,
        tier,
        count(*) as calls,
        sum(input_tokens) as input_tokens,
        sum(output_tokens) as output_tokens,
        sum(images) as images,
        sum(cost_usd) as cost_usd,
        sum(latency_ms) as latency_ms
    from {{ ref('stg_model_calls') }}
    group by run_id, tier
),

free as (
    select run_id, 'layout' as tier, 0, 0, 0, 0, 0, sum(latency_ms)
    from {{ ref('stg_run_phases') }}
    where phase in ('read', 'layout')
    group by run_id
)

select runs.kind, runs.source, runs.report_id, runs.signal, runs.started_at, tiers.*
from (select * from paid union all select * from free) as tiers
join runs using (run_id)
