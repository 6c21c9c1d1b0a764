select
    printed.*,
    outdated.replaced_on,
    row_number() over (
        partition by {{ fact_key() }}
        order by
            is_provisional,
            replaced_on is not null,
            origin = 'reported' desc,
            report_period_end desc,
            edition desc,
            -- What the reader has read goes before what a series' name gives.
            ordinal < 0,
            has_proved_statement desc,
            proof is not distinct from 'arithmetic' desc,
            published_on desc nulls last,
            tier in ('layout', 'ocr') desc,
            step,
            language = 'sv' desc,
            report_id
    ) as precedence,
    -- A later edition that repeats a figure does not make it news.
    min(known_from) over (partition by {{ fact_key() }}, is_provisional, currency, value) as first_known,
    first_value(value) over year_before as comparative_value,
    first_value(step) over year_before as comparative_step
from {{ ref('int_printed_figures') }} as printed
left join {{ ref('int_outdated_figures') }} as outdated using ({{ fact_key() }}, report_id)
window year_before as (
    partition by company_id, report_id, metric, basis, months, currency
    order by (date_part('year', period_end) * 12 + date_part('month', period_end))::int
    range between 12 preceding and 12 preceding
)
