with reports as (
    select * from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and company_id is not null and not is_provisional
),

-- The conditions stand after the join below. One in here would make it read every report's lines.
parts as (
    select
        report_id, period_end, part_of, basis, months, value * part_sign as share,
        position, label, value * part_sign as value, currency, page, box
    from {{ ref('stg_statement_lines') }}
    union all
    select report_id, period_end, part_of, 'instant', null, share, position, label, value, currency, page, box
    from {{ ref('int_implied_parts') }}
),

by_report as (
    select
        company_id, period_end, part_of as metric, basis, report_id, report_period_end,
        max(months) as months,
        sum(share) as value,
        max(currency) as currency,
        jsonb_agg(
            {{ input('part_of', 'basis', 'period_end') }}
                || jsonb_build_object('report_id', report_id, 'label', label, 'value', value, 'page', page, 'box', box)
            order by position
        ) as inputs,
        max(published_on) as published_on,
        max(known_from) as known_from,
        max(edition) as edition
    from reports
    join parts using (report_id)
    where part_of is not null
    group by company_id, period_end, part_of, basis, report_id, report_period_end
)

select distinct on ({{ fact_key() }})
    *,
    first_value(value) over (
        partition by company_id, report_id, metric, basis, months, currency
        order by (date_part('year', period_end) * 12 + date_part('month', period_end))::int
        range between 12 preceding and 12 preceding
    ) as comparative_value
from by_report
order by {{ fact_key() }}, period_end = report_period_end desc, report_period_end desc,
    edition desc, published_on desc nulls last, report_id
