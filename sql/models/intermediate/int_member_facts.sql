with facts as (
    select
        own.*, 'member' as kind, value as split_adjusted_value, reports.published_on, reports.known_from,
        {{ months_before('period_end', 'months') }} + 1 as period_start,
        case when is_typed then 'typed' end as note_code,
        case when value * comparative_value >= 0 then round(100 * derived_yoy_change / nullif(abs(comparative_value), 0), 1) end as derived_yoy_change_pct
    from {{ ref('breakdown_facts') }} as own
    left join {{ ref('stg_reports') }} as reports using (report_id)
)

select {{ fact_columns('
    fact_id, kind, company_id, company, metric, basis, period_start, period_end, quarter, months,
    value, split_adjusted_value, currency, comparative_value, derived_yoy_change, derived_yoy_change_pct,
    origin, proof, report_id, report, page, box, label, printed, correction_id, published_on, known_from, flags,
    breakdown, member, member_key, split, position, is_remainder, from_date, to_date, total_label, total_value, total_box, tied_to,
    note_code, table_doubt
') }}
from facts
