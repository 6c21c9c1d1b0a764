with reports as (
    select * from {{ ref('stg_reports') }}
    where company_id is not null
)

select
    companies.company,
    reports.company_id,
    report_id,
    lines.statement,
    lines.position,
    lines.label,
    lines.period_end,
    lines.basis,
    case when lines.period_end = reports.report_period_end then 'reported' else 'comparative' end as origin,
    lines.value,
    lines.currency,
    lines.is_total,
    lines.is_proved,
    lines.metric,
    lines.part_of,
    lines.page,
    lines.box,
    lines.unit,
    lines.section,
    lines.section_position,
    lines.sign,
    lines.heading,
    lines.scale,
    lines.decimals,
    lines.months
from reports
join {{ ref('stg_statement_lines') }} as lines using (report_id)
join {{ ref('stg_companies') }} as companies using (company_id)
