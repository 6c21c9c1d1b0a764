with printed as (
    select
        company_id, statement, period_end, basis, report_id, report_period_end, is_provisional, edition, published_on,
        max(months) as months,
        max(currency) as currency,
        mode() within group (order by scale) as scale,
        max(decimals) as decimals,
        min(position) filter (where metric = case statement when 'income' then 'net_profit' else 'total_assets' end) as total_position
    from {{ ref('stg_reports') }}
    join {{ ref('stg_statement_lines') }} using (report_id)
    where company_id is not null and statement in ('income', 'balance') and unit = 'money'
    group by company_id, statement, period_end, basis, report_id, report_period_end, is_provisional, edition, published_on
)

select distinct on (company_id, statement, period_end, basis)
    company_id, statement, period_end, basis, months, currency, scale, decimals, report_id, total_position,
    case when period_end = report_period_end then 'reported' else 'comparative' end as column_origin
from printed
order by company_id, statement, period_end, basis, is_provisional, period_end = report_period_end desc, report_period_end desc,
    edition desc, published_on desc nulls last, report_id
