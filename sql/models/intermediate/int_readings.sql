select distinct on ({{ fact_key() }}) *
from (
    select
        {{ fact_key() }}, value, step, report_id, report_period_end as printed_for, label, printed,
        case when is_provisional then 3 else 1 end as preference, precedence
    from {{ ref('int_ranked_figures') }}
    where replaced_on is null

    union all

    select {{ fact_key() }}, value, 0, report_id, report_period_end, null, null, 2, 1
    from {{ ref('int_wholes') }}
) as both_kinds
order by {{ fact_key() }}, preference, precedence
