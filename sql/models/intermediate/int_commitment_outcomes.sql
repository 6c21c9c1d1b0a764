with commitments as (
    select *, case kind when 'guidance' then for_period_end else period_end end as outcome_end
    from {{ ref('int_commitments') }}
    -- The group's figure is not the outcome of a promise that is narrowed.
    where {{ in_scope('company_id') }} and metric is not null and qualifier is null
)

select
    company_id,
    commitment_id,
    trim_scale(case
        when measure = 'level' then round(fact.split_adjusted_value / split_factor, 6)
        when fact.comparative_value > 0 then fact.derived_yoy_change_pct
    end) as outcome,
    fact.fact_id as outcome_fact_id,
    fact.flags <> '{}' as is_outcome_flagged,
    to_date.value as outcome_to_date
from commitments as own
left join lateral (
    select fact_id, split_adjusted_value, comparative_value, derived_yoy_change_pct, flags
    from {{ ref('metric_facts') }} as facts
    left join {{ ref('stg_metrics') }} as metrics using (metric)
    where (facts.company_id, facts.period_end, facts.metric) = (own.company_id, own.outcome_end, own.metric)
        and case own.measure when 'level' then (facts.currency = own.currency) is not false else unit is distinct from 'percent' end
        and case
            when basis = 'instant' then true
            when own.kind = 'guidance' then basis = 'ytd' and months = 12
            -- A ratio for part of a year can be held against a limit. An amount cannot.
            else months = 12 or (own.measure = 'level' and unit in ('percent', 'multiple'))
        end
    order by months desc, basis = 'ytd' desc
    limit 1
) as fact on true
left join lateral (
    select value from {{ ref('metric_facts') }} as facts
    where (facts.company_id, facts.period_end, facts.metric, facts.basis) = (own.company_id, own.period_end, own.metric, 'ytd')
        and own.kind = 'guidance' and own.measure = 'level' and (facts.currency = own.currency) is not false
        and flags = '{}' and months < 12 and own.for_period_end = {{ months_before('facts.period_end', '(facts.months - 12)') }}
    limit 1
) as to_date on true
