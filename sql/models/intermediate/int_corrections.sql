with standing as (
    select distinct on ({{ fact_key() }}) *
    from {{ ref('stg_corrections') }}
    where undone_at is null and not is_replaced
    order by {{ fact_key() }}, corrected_at desc
)

-- A correction mends the reading of a report, and so has its day: the one that it cites, or else the period's last edition.
select
    standing.*,
    report.published_on,
    coalesce(report.known_from, (corrected_at at time zone 'UTC')::date) as known_from
from standing
left join lateral (
    select published_on, known_from
    from {{ ref('stg_reports') }} as reports
    where reports.company_id = standing.company_id
        and coalesce(reports.report_id = standing.report_id, reports.report_period_end = standing.period_end)
    order by known_from desc, published_on
    limit 1
) as report on true
where not exists (
    select from {{ ref('int_outdated_decisions') }} as outdated
    where ({{ fact_key('outdated') }}) = ({{ fact_key('standing') }}) and has_lapsed
)
