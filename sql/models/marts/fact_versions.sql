with sources as not materialized (
    select {{ fact_key() }}, value, currency, origin, report_id, known_from, replaced_on, precedence
    from {{ ref('int_ranked_figures') }}

    union all

    select {{ fact_key() }}, value, currency, origin, report_id, known_from, null, 0
    from {{ ref('metric_facts') }}
    where origin in ('derived', 'corrected')

    union all

    -- A withdrawal ends the version before it.
    select {{ fact_key() }}, null, null, 'corrected', null, known_from, null, 0
    from {{ ref('int_corrections') }}
    where value is null
),

-- A source counts only if nothing better was public by its day.
contest as not materialized (
    select *, min(precedence) over (partition by {{ fact_key() }} order by known_from) as best
    from sources
),

winners as not materialized (
    select *, (value, currency) is distinct from (lag(value) over in_time, lag(currency) over in_time) as is_new
    from contest
    where precedence = best
    window in_time as (partition by {{ fact_key() }} order by known_from)
),

versions as not materialized (
    select *, least(replaced_on, lead(known_from) over (partition by {{ fact_key() }} order by known_from)) as known_until
    from winners
    where is_new
)

select company_id, company, period_end, metric, basis, value, currency, origin, report_id, known_from, known_until
from versions
join {{ ref('stg_companies') }} using (company_id)
where value is not null
