with outdated_decisions as (
    select {{ fact_key() }}, label, printed, has_lapsed, null::jsonb as member
    from {{ ref('int_outdated_decisions') }}
    where {{ in_scope('company_id') }}

    union all

    select
        {{ fact_key() }}, label, printed, has_lapsed,
        jsonb_build_object('breakdown', breakdown, 'split', split, 'member_key', member_key, 'member', member, 'currency', currency)
    from {{ ref('int_outdated_member_decisions') }}
    where {{ in_scope('company_id') }}
),

outdated as (
    select
        {{ fact_key() }}, label, printed, 'conflicting' as problem, -3 as urgency, reason ->> 'text' as detail,
        jsonb_build_array(reason - 'text') as reasons, member
    from outdated_decisions, lateral (
        select case when has_lapsed then {{ reason('decision_lapsed') }} else {{ reason('decision_outdated') }} end as reason
    ) as worded
),

-- Mending a flagged figure mends what is derived from it. One that a model read otherwise is listed below, with that reading.
flagged as (
    select
        {{ fact_key() }}, label, printed, 'implausible' as problem, -2 as urgency,
        array_to_string(flags, '; ') as detail,
        (select jsonb_agg(jsonb_build_object('code', code)) from unnest(flag_codes) as code) as reasons
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and not flag_codes <@ '{input_is_flagged, model_disagrees}'
        and ({{ fact_key() }}) not in (select {{ fact_key() }} from outdated where member is null)
),

unsettled as (
    select
        {{ fact_key() }}, label, printed, 'conflicting' as problem, -1 as urgency,
        reason_text, reason_code, reason_params, report_period_end, null as series_id
    from {{ ref('stg_reports') }}
    join {{ ref('stg_candidates') }} using (report_id)
    where {{ in_scope('company_id') }} and tier = 'vision' and reason_code = 'model_disagrees'

    union all

    select {{ fact_key() }}, label, printed, problem, urgency, reason_text, reason_code, reason_params, period_end, series_id
    from {{ ref('int_missing_figures') }}
    where {{ in_scope('company_id') }}
),

-- A pick names a whole series, so only its latest open period is asked about.
undecided as (
    select distinct on (company_id, metric, coalesce(series_id, concat(period_end, basis, urgency)))
        {{ fact_key() }}, label, printed, problem, urgency, reason_text as detail,
        case
            when reason_code is null then '[]'
            else jsonb_strip_nulls(jsonb_build_array(jsonb_build_object('code', reason_code, 'params', reason_params)))
        end as reasons
    from unsettled
    where not exists (
        select from {{ ref('stg_corrections') }} as decided
        where (decided.company_id, decided.metric) = (unsettled.company_id, unsettled.metric)
            and decided.period_end in (report_period_end, unsettled.period_end) and undone_at is null and not is_replaced
    )
    order by company_id, metric, coalesce(series_id, concat(period_end, basis, urgency)), period_end desc, printed
)

select queue.*, company
from (select * from outdated union all select *, null from flagged union all select *, null from undecided) as queue
join {{ ref('stg_companies') }} using (company_id)
