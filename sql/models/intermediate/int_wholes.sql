with reports as (
    select * from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and company_id is not null
),

by_report as (
    select
        company_id, period_end, part_of as metric, basis, report_id, report_period_end,
        max(months) as months,
        sum(value) as value,
        max(currency) as currency,
        jsonb_agg(
            {{ input('part_of', 'basis', 'period_end') }}
                || jsonb_build_object('report_id', report_id, 'label', label, 'value', value, 'page', page, 'box', box)
            order by position
        ) as inputs,
        max(published_on) as published_on,
        max(known_from) as known_from
    from reports
    join {{ ref('stg_statement_lines') }} using (report_id)
    where part_of is not null
    group by company_id, period_end, part_of, basis, report_id, report_period_end
)

select distinct on (company_id, period_end, metric, basis) *
from by_report
order by company_id, period_end, metric, basis, period_end = report_period_end desc, report_period_end desc, report_id
