select
    report_id,
    statement,
    position,
    label,
    period_end,
    basis,
    months,
    value,
    case when known_unit <> 'count' then currency end as currency,
    is_total,
    is_proved,
    metric,
    part_of,
    page,
    box,
    known_unit as unit,
    scale,
    decimals,
    heading,
    section,
    section_position,
    sign,
    coalesce(part_sign, 1) as part_sign
from {{ source('raw', 'statement_lines') }}
-- An earlier reader stored no unit. Until the report is read again, a row's label and size stand in for it.
cross join lateral (
    select
        coalesce(unit, case
            when is_proved then 'money'
            when label ~* '(antal|number of|utestående|outstanding).*(aktier|shares)' and abs(value) >= 1000 then 'count'
            when currency is null then case when label ~ '%' then 'percent' else 'other' end
            when abs(value) >= 1000 or label !~* 'aktie|share|\mkr\M|\msek\M' then 'money'
            else 'money_per_share'
        end) as known_unit
) as inferred
