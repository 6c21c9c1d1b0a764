with facts as (
    select facts.*, 'group' as kind, restated_value, restated_in
    from {{ ref('metric_facts') }} as facts
    left join {{ ref('restatements') }} using ({{ fact_key() }})
)

select {{ fact_columns('
    fact_id, kind, company_id, company, metric, basis, period_start, period_end, quarter, months,
    value, split_adjusted_value, currency, comparative_value, comparative_source, derived_yoy_change, derived_yoy_change_pct,
    origin, proof, report_id, report, page, box, label, printed, tier, confidence, definition, citation, correction_id, derived_from,
    published_on, known_from, flags, flag_codes, restated_value, restated_in, has_corrected_input
') }}
from facts
