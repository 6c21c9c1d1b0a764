with printed as (
    select
        reports.company_id, reports.report_source, reports.report_period_end, cells.*,
        -- One report gives a whole table, so that a sum never mixes two editions.
        dense_rank() over (
            partition by company_id, period_end, breakdown, basis
            order by
                is_provisional, period_end = report_period_end desc, report_period_end desc, edition desc, has_proved_statement desc,
                published_on desc nulls last, language = 'sv' desc, report_id
        ) as preference
    from {{ ref('stg_reports') }} as reports
    join {{ ref('stg_breakdown_cells') }} as cells using (report_id)
    where {{ in_scope('company_id') }} and company_id is not null
),

corrected as (
    select
        printed.*, corrections.correction_id,
        case when corrections.action is distinct from 'not_reported' then coalesce(corrections.value, printed.value) end as settled_value
    from printed
    left join {{ ref('stg_member_corrections') }} as corrections
        on (corrections.company_id, corrections.period_end, corrections.breakdown, corrections.member_key, corrections.metric, corrections.basis)
            = (printed.company_id, printed.period_end, printed.breakdown, printed.member_key, printed.metric, printed.basis)
        and coalesce(corrections.split, printed.split) = printed.split
        and coalesce(corrections.confirmed_printing, printed.value) = printed.value
),

-- A ladder of amounts that prints no total is held against what its rows came to.
summed as (
    select
        *,
        sum(value) over own_table as printed_sum,
        sum(settled_value) over own_table as settled_sum,
        bool_or(settled_value is null) over own_table as has_hole,
        coalesce(total_value, case when breakdown not in ('segment', 'tenant') and currency is not null then sum(value) over own_table end) as whole
    from corrected
    window own_table as (partition by report_id, period_end, breakdown, split, metric, basis)
),

-- Segments are redrawn, so a change is measured against the report's own comparative.
with_last_year as (
    select
        *,
        first_value(settled_value) over (
            partition by report_id, breakdown, split, member_key, metric, basis, months, currency
            order by (date_part('year', period_end) * 12 + date_part('month', period_end))::int
            range between 12 preceding and 12 preceding
        ) as last_year_value
    from summed
    where settled_value is not null
)

select
    company_id,
    companies.company,
    period_end,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    breakdown,
    split,
    member,
    position,
    from_date,
    to_date,
    metric,
    basis,
    settled_value as value,
    facts.currency,
    case when correction_id is not null then 'corrected' when period_end = report_period_end then 'reported' else 'comparative' end as origin,
    case when correction_id is null then proof end as proof,
    '{}'::text[] as flags,
    report_id,
    report_source as report,
    page,
    box,
    label,
    printed,
    months,
    member_key,
    is_remainder,
    total_label,
    total_value,
    total_box,
    tied_to,
    case when breakdown = 'segment' then trim_scale(settled_value - last_year_value) end as derived_yoy_change,
    correction_id,
    {{ fact_id('company_id', 'period_end', 'metric', 'basis', 'breakdown', 'split', 'member_key') }} as fact_id,
    case when breakdown = 'segment' then last_year_value end as comparative_value,
    -- Ratios never added up to their total, and a typed value may differ by rounding.
    case when abs(printed_sum - whole) <= 0.02 * abs(whole)
        and abs(settled_sum - whole) > abs(printed_sum - whole) + case when has_hole then 0 else 0.002 * abs(whole) end
    then 'does_not_add_up' end as table_doubt,
    settled_value <> facts.value as is_typed
from with_last_year as facts
join {{ ref('stg_companies') }} as companies using (company_id)
where preference = 1
