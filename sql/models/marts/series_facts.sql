with printed as (
    select
        *,
        lag(period_end) over earlier as previous_end,
        lag(months) over earlier as previous_months,
        lag(value) over earlier as previous_value,
        is_corrected or lag(is_corrected) over earlier as has_corrected_input,
        -- A report that restates the series last year puts this year's figures on a new footing too.
        bool_or(is_restated) over (
            partition by company_id, series_id order by period_end range between interval '15 months' preceding and current row
        ) as may_be_restated,
        bool_or(basis = 'quarter') over (partition by company_id, series_id, period_end) as has_quarter
    from {{ ref('int_series_printings') }}
    where precedence = 1
    window earlier as (partition by company_id, series_id, basis order by period_end)
),

-- Each printed figure, and after a year to date the quarter that it gives.
with_quarters as (
    select printed.*, is_derived
    from printed, (values (false), (true)) as kinds (is_derived)
    where not is_derived or (
        is_additive and basis = 'ytd' and not has_quarter and not may_be_restated
        and previous_months = months - 3 and previous_end = {{ months_before('period_end', 3) }}
        and not exists (
            select from {{ ref('int_quarter_flows') }} as flows
            where (flows.company_id, flows.period_end) = (printed.company_id, printed.period_end) and withheld_code is not null
        )
    )
),

facts as (
    select
        company_id, series_id, table_title, section, label, printed_label, metric, period_end, unit, currency, report_id, scope, position,
        case when is_derived then 'quarter' else basis end as basis,
        case when is_derived then 3 else months end as months,
        case when is_derived then value - previous_value else value end as value,
        case when is_derived then 'derived' when is_corrected then 'corrected' when period_end = report_period_end then 'reported' else 'comparative' end as origin,
        case when is_derived or is_corrected then null when is_proved then 'arithmetic' else 'single' end as proof,
        array_remove(array[
            case when is_unit_assumed then {{ reason_text('table_without_unit') }} end,
            case when is_restated then {{ reason_text('series_restated') }} end,
            case when is_derived and has_corrected_input then {{ reason_text('series_corrected_input') }} end
        ], null) as flags,
        case when not is_derived then page end as page,
        case when not is_derived then box end as box,
        case when not is_derived then printed end as printed,
        case when not is_derived then comparative_value end as comparative_value
    from with_quarters
)

select
    company_id, companies.company, series_id, table_title, section, label, printed_label, metric,
    period_end, to_char(period_end, 'YYYY"Q"Q') as quarter, basis, months, value, unit, facts.currency, origin, proof, flags,
    report_id, page, box, printed, comparative_value, scope, position,
    {{ fact_id('company_id', 'period_end', 'series_id', 'basis') }} as fact_id
from facts
join {{ ref('stg_companies') }} as companies using (company_id)
where value is not null
