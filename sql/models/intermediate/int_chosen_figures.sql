with printed as (
    select * from {{ ref('int_ranked_figures') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }} and replaced_on is null
),

corrections as (
    select * from {{ ref('int_corrections') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

best_printing as (
    select distinct on ({{ fact_key() }}) *
    from printed
    order by {{ fact_key() }}, precedence
),

corrected as (
    select
        {{ fact_key() }},
        coalesce(corrections.months, best_printing.months) as months,
        corrections.value, corrections.currency,
        'corrected' as origin,
        -- The source of a confirmed sum is its inputs.
        case when corrections.derived_from is null then corrections.report_id end as report_id,
        corrections.page, corrections.box, corrections.label, corrections.printed,
        'analyst' as tier,
        'high' as confidence,
        best_printing.definition,
        null as citation,
        corrections.correction_id,
        null as proof,
        corrections.derived_from as inputs,
        coalesce(corrections.printed_for, best_printing.report_period_end, period_end) as printed_for,
        corrections.published_on,
        corrections.known_from,
        null as kind,
        best_printing.step,
        case when best_printing.currency is not distinct from corrections.currency then comparative_value end as comparative_value,
        comparative_step
    from corrections
    left join best_printing using ({{ fact_key() }})
),

-- A figure marked as not reported stays here without a value, so that nothing derives it again.
every_source as (
    select *, 1 as preference from corrected

    union all

    select
        {{ fact_key() }}, months, value, currency, origin,
        report_id, page, box, label, printed, tier, confidence, definition, citation,
        null, proof, null, report_period_end, published_on, first_known,
        kind, step, comparative_value, comparative_step, case when is_provisional then 4 else 2 end
    from best_printing

    union all

    select
        {{ fact_key() }}, months, value, currency, 'derived',
        null, null, null, null, null, null, null, null, null,
        null, 'arithmetic', inputs, report_period_end, published_on, known_from,
        null, 0, comparative_value, 0, 3
    from {{ ref('int_wholes') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

chosen as (
    select distinct on ({{ fact_key() }}) *
    from every_source
    order by {{ fact_key() }}, preference
)

select
    chosen.*,
    case when company_id in (select company_id from {{ ref('int_splits') }}) and unit in ('shares', 'money_per_share') then (
        select round(exp(sum(ln(factor)) * case unit when 'shares' then 1 else -1 end), 12)
        from {{ ref('int_splits') }} as splits
        where splits.company_id = chosen.company_id and splits.first_report > printed_for
    ) end as split_factor,
    case when company_id in (select company_id from {{ ref('int_new_footings') }}) then (
        select count(*) from {{ ref('int_new_footings') }} as footings
        where (footings.company_id, footings.metric) = (chosen.company_id, chosen.metric) and footings.first_report <= printed_for
    ) else 0 end as footing,
    -- An unknown day outlasts all others, so that what is derived from the figure has no day either.
    coalesce(published_on, 'infinity') as published_at_latest
from chosen
left join {{ ref('stg_metrics') }} using (metric)
