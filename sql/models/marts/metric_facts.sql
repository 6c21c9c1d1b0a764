with figures as (
    select * from {{ ref('int_figures') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

chosen as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

broken as (
    select * from {{ ref('int_flags') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

corrected as (
    select * from {{ ref('int_corrected_figures') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
),

-- A formula over one figure only says that figure again, so it is left out while the figure is in doubt.
ratios as (
    select * from {{ ref('int_ratios') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }}
        and (jsonb_array_length(inputs) > 1 or ({{ fact_key() }}) not in (select {{ fact_key() }} from broken))
),

-- A ratio is derived only where nothing is printed or corrected.
facts as (
    select distinct on ({{ fact_key() }}) *
    from (
        select
            {{ fact_key() }}, months, value, currency, inputs, published_at_latest, known_from,
            footing, comparative_value, comparative_step, null::numeric as split_factor, 1 as preference
        from figures

        union all

        select
            {{ fact_key() }}, months, value, currency, inputs, published_at_latest, known_from,
            null, null, null, split_factor, 2
        from ratios
    ) as both_kinds
    order by {{ fact_key() }}, preference
),

sourced as (
    select
        facts.*, origin, report_id, page, box, label, printed, tier, confidence, definition, citation, correction_id, proof,
        coalesce(facts.split_factor, chosen.split_factor, 1) as factor
    from facts
    left join chosen using ({{ fact_key() }})
),

with_last_year as (
    select
        *,
        value * factor as adjusted,
        first_value(value * factor) over year_before as last_year_value,
        (first_value(footing) over year_before = footing) is not false as is_on_same_footing,
        first_value(origin) over year_before = 'corrected' as is_last_year_corrected
    from sourced
    window year_before as (
        partition by company_id, metric, basis, months, currency
        order by (date_part('year', period_end) * 12 + date_part('month', period_end))::int
        range between 12 preceding and 12 preceding
    )
),

-- A report's own comparative is on its footing. Last year's figure serves where it agrees, or where nothing was restated.
with_base as (
    select
        *,
        case
            when is_on_same_footing and (is_last_year_corrected or comparative_value is null) then last_year_value
            when abs(comparative_value * factor - last_year_value) <= comparative_step * factor / 2 then last_year_value
            else comparative_value * factor
        end as base
    from with_last_year
    where value is not null
)

select
    facts.company_id,
    companies.company,
    period_end,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    metric,
    basis,
    ({{ months_before('period_end', 'facts.months') }} + 1) as period_start,
    facts.value,
    facts.currency,
    coalesce(facts.origin, 'derived') as origin,
    facts.report_id,
    reports.report_source as report,
    facts.page,
    facts.box,
    facts.label,
    facts.printed,
    facts.tier,
    facts.confidence,
    facts.definition,
    facts.citation,
    facts.correction_id,
    facts.inputs as derived_from,
    trim_scale(facts.adjusted - facts.base) as derived_yoy_change,
    case when facts.adjusted * facts.base >= 0 then round(100 * (facts.adjusted - facts.base) / nullif(abs(facts.base), 0), 1) end as derived_yoy_change_pct,
    coalesce(broken.flags, '{}') as flags,
    facts.proof,
    trim_scale(facts.adjusted) as split_adjusted_value,
    coalesce(broken.flag_codes, '{}') as flag_codes,
    nullif(facts.published_at_latest, 'infinity') as published_on,
    facts.known_from,
    {{ fact_id('facts.company_id', 'period_end', 'metric', 'basis') }} as fact_id,
    facts.months,
    trim_scale(facts.base) as comparative_value,
    case when facts.base is distinct from facts.last_year_value then (
        select jsonb_build_object('page', page, 'box', box, 'label', label, 'printed', printed)
        from {{ ref('stg_candidates') }} as earlier
        where (earlier.report_id, earlier.metric, earlier.basis) = (facts.report_id, facts.metric, facts.basis) and is_accepted
            and earlier.period_end = {{ months_before('facts.period_end', 12) }}
    ) end as comparative_source,
    coalesce(corrected.is_derived, false) as has_corrected_input
from with_base as facts
join {{ ref('stg_companies') }} as companies using (company_id)
left join broken using ({{ fact_key() }})
left join corrected using ({{ fact_key() }})
left join {{ ref('stg_reports') }} as reports on reports.report_id = facts.report_id
