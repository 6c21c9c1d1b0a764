with printed as (
    select * from {{ ref('int_printed_figures') }}
    where {{ in_scope('company_id') }}
),

corrections as (
    select * from {{ ref('int_corrections') }}
    where {{ in_scope('company_id') }}
),

best_printing as (
    select distinct on (company_id, period_end, metric, basis) *
    from printed
    order by
        company_id, period_end, metric, basis,
        origin = 'reported' desc,
        report_period_end desc,
        edition desc,
        published_on desc nulls last,
        tier in ('layout', 'ocr') desc,
        step,
        language = 'sv' desc,
        report_id
),

corrected as (
    select
        company_id, period_end, metric, basis,
        coalesce(corrections.months, best_printing.months) as months,
        corrections.value, corrections.currency,
        'corrected' as origin,
        corrections.report_id, corrections.page, corrections.box, corrections.label, corrections.printed,
        'analyst' as tier,
        'high' as confidence,
        best_printing.definition,
        null as citation,
        corrections.correction_id
    from corrections
    left join best_printing using (company_id, period_end, metric, basis)
)

select
    company_id, period_end, metric, basis, months, value, currency, origin,
    report_id, page, box, label, printed, tier, confidence, definition, citation,
    null::uuid as correction_id
from best_printing
where not exists (
    select from corrections
    where (company_id, period_end, metric, basis)
        = (best_printing.company_id, best_printing.period_end, best_printing.metric, best_printing.basis)
)

union all

-- A figure marked as not reported stays here without a value, so that nothing derives it again.
select * from corrected
