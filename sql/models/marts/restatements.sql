with printed as (
    select * from {{ ref('int_printed_figures') }}
    where {{ in_scope('company_id') }} and not is_provisional
),

-- Each printing beside the first one. Translations are the same edition, so they restate nothing.
printings as (
    select
        *,
        first_value(value) over in_order as original_value,
        first_value(step) over in_order as original_step,
        first_value(report_id) over in_order as original_report_id,
        first_value(page) over in_order as original_page,
        rank() over (partition by {{ fact_key() }}, currency order by report_period_end, edition) as turn
    from printed
    window in_order as (
        partition by {{ fact_key() }}, currency
        order by report_period_end, edition, step, report_id
    )
)

select distinct on ({{ fact_key() }})
    company_id,
    companies.company,
    period_end,
    metric,
    basis,
    currency,
    original_value,
    original_report_id,
    original_page,
    value as restated_value,
    report_id as restated_report_id,
    page as restated_page,
    report_period_end as restated_in
from printings
join {{ ref('stg_companies') }} as companies using (company_id)
where turn > 1 and abs(value - original_value) > 0.55 * greatest(step, original_step)
order by {{ fact_key() }}, report_period_end desc, edition desc, report_id
