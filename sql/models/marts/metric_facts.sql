with figures as (
    select * from {{ ref('int_figures') }}
    where {{ in_scope('company_id') }}
),

ratios as (
    select * from {{ ref('int_ratios') }}
    where {{ in_scope('company_id') }}
),

chosen as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }}
),

broken as (
    select * from {{ ref('int_broken_identities') }}
    where {{ in_scope('company_id') }}
),

-- A ratio is derived only where nothing is printed or corrected.
facts as (
    select distinct on (company_id, period_end, metric, basis) *
    from (select *, 1 as preference from figures union all select *, 2 from ratios) as both_kinds
    order by company_id, period_end, metric, basis, preference
),

with_last_year as (
    select
        *,
        first_value(value) over (
            partition by company_id, metric, basis, months, currency
            order by extract(year from period_end) * 12 + extract(month from period_end)
            range between 12 preceding and 12 preceding
        ) as last_year_value
    from facts
    where value is not null
)

select
    facts.company_id,
    companies.company,
    period_end,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    metric,
    basis,
    ({{ months_before('period_end', 'facts.months') }} + 1) as period_start,
    facts.value,
    facts.currency,
    coalesce(chosen.origin, 'derived') as origin,
    chosen.report_id,
    reports.report_source as report,
    chosen.page,
    chosen.box,
    chosen.label,
    chosen.printed,
    chosen.tier,
    chosen.confidence,
    chosen.definition,
    chosen.citation,
    chosen.correction_id,
    facts.inputs as derived_from,
    facts.value - facts.last_year_value as derived_yoy_change,
    round(100 * (facts.value - facts.last_year_value) / nullif(abs(facts.last_year_value), 0), 1) as derived_yoy_change_pct,
    case when chosen.correction_id is null then coalesce(broken.flags, '{}') else '{}' end as flags
from with_last_year as facts
join {{ ref('stg_companies') }} as companies using (company_id)
left join chosen using (company_id, period_end, metric, basis)
left join broken using (company_id, period_end, metric, basis)
left join {{ ref('stg_reports') }} as reports on reports.report_id = chosen.report_id
