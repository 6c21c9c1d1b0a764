with facts as (
    select
        facts.*, 'group' as kind, restated_value, restated_in,
        -- Only a definition other than the comparable one needs saying.
        case when metric = 'ltv' then (
            select 'ltv_' || nullif(coalesce(defined.definition, case when is_tried then 'unusual' end), 'net_on_properties')
            from {{ ref('int_ltv_definitions') }} as defined
            where (defined.company_id, defined.period_end) = (facts.company_id, facts.period_end)
        ) end as note_code
    from {{ ref('metric_facts') }} as facts
    left join {{ ref('restatements') }} using ({{ fact_key() }})
)

select {{ fact_columns('
    fact_id, kind, company_id, company, metric, basis, period_start, period_end, quarter, months,
    value, split_adjusted_value, currency, comparative_value, comparative_source, derived_yoy_change, derived_yoy_change_pct,
    origin, proof, report_id, report, page, box, label, printed, tier, confidence, definition, citation, correction_id, derived_from,
    published_on, known_from, flags, flag_codes, restated_value, restated_in, note_code, has_corrected_input
') }}
from facts
