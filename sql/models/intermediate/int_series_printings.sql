select
    reports.company_id,
    printed.series_id,
    printed.report_id, printed.page, printed.label as printed_label, printed.metric, printed.scope, printed.unit, printed.currency,
    printed.is_unit_assumed, printed.is_additive,
    cells.period_end, cells.basis, cells.months, settled.value, cells.step, cells.printed, cells.box, cells.is_proved,
    decided.action is not null as is_corrected,
    reports.report_period_end,
    row_number() over (
        partition by company_id, series_id, cells.period_end, cells.basis
        order by
            is_provisional, cells.period_end = report_period_end desc, report_period_end desc, edition desc, has_proved_statement desc,
            published_on desc nulls last, step, language = 'sv' desc, report_id
    ) as precedence,
    -- A correction settles what the reports disagree on.
    max(cells.value - step / 2) over same_period > min(cells.value + step / 2) over same_period
        and not bool_or(decided.action is not null) over same_period as is_restated,
    first_value(settled.value) over (
        partition by company_id, series_id, report_id, basis, months
        order by (date_part('year', cells.period_end) * 12 + date_part('month', cells.period_end))::int
        range between 12 preceding and 12 preceding
    ) as comparative_value,
    first_value(table_title) over latest_first as table_title,
    first_value(concat_ws(' › ', nullif(part, ''), nullif(section, ''))) over latest_first as section,
    first_value(label) over latest_first as label,
    first_value(position) over latest_first as position
from {{ ref('stg_reports') }} as reports
join {{ source('raw', 'printed_rows') }} as printed using (report_id)
cross join lateral jsonb_to_recordset(printed.cells) as cells (
    period_end date, basis text, months integer, value numeric, step numeric, printed text, box double precision[], is_proved boolean
)
left join {{ ref('stg_series_corrections') }} as decided using (report_id, page, box)
-- A figure marked as not reported keeps its place without a value, so that no other printing stands in for it.
cross join lateral (select case when decided.action is null then cells.value else decided.value end as value) as settled
where company_id is not null and series_id is not null
window
    same_period as (partition by company_id, series_id, cells.period_end, cells.basis),
    latest_first as (partition by company_id, series_id order by report_period_end desc, edition desc, report_id)
