-- How soon a candidate's reason calls for a person: 1 is first, and 9 is plainly something else.
with ranks as materialized (
    select
        reason_code, problem,
        case in_tables when 'highest' then 1 when 'high' then 2 when 'normal' then 3 else 9 end as in_tables,
        case outside_tables when 'highest' then 1 when 'high' then 2 when 'normal' then 4 else 9 end as outside_tables
    from {{ reason_urgencies() }}
),

unresolved as (
    select company_id, report_id, report_period_end as period_end, metric, is_further
    from {{ ref('stg_reports') }} as reports
    join {{ ref('stg_outcomes') }} as outcomes using (report_id)
    join {{ ref('stg_metrics') }} using (metric)
    where {{ in_scope('company_id') }} and outcome = 'unresolved' and not exists (
        select from {{ ref('metric_facts') }} as facts
        where (facts.company_id, facts.period_end, facts.metric) = (reports.company_id, report_period_end, outcomes.metric)
    )
),

-- A metric that is only mentioned, with no candidate, comes after all that have one.
with_likeliest as (
    select unresolved.*, likeliest.*, coalesce(candidate_rank, 5) as urgency
    from unresolved
    left join lateral (
        select
            basis, label, printed, page, box, problem, reason_text, reason_code, reason_params,
            case form when 'table' then coalesce(in_tables, 3) else coalesce(outside_tables, 4) end as candidate_rank
        from {{ ref('stg_candidates') }}
        left join ranks using (reason_code)
        where (report_id, metric, period_end) = (unresolved.report_id, unresolved.metric, unresolved.period_end)
        order by candidate_rank, basis nulls last, ordinal
        limit 1
    ) as likeliest on true
)

select distinct on (company_id, period_end, metric)
    {{ fact_key() }}, label, printed, urgency,
    coalesce(problem, 'unresolved') as problem,
    coalesce(reason_text, {{ reason_text('only_mentioned') }}) as reason_text,
    case when candidate_rank is null then 'only_mentioned' else reason_code end as reason_code,
    reason_params,
    (
        select min(series_id) from {{ source('raw', 'printed_rows') }} as printed_rows
        where (printed_rows.report_id, printed_rows.page) = (with_likeliest.report_id, with_likeliest.page)
            and cells @> jsonb_build_array(jsonb_build_object('box', box))
    ) as series_id
from with_likeliest
where urgency <= case when is_further then 2 else 5 end
order by company_id, period_end, metric, urgency, report_id
