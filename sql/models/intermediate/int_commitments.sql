-- An edition in which nothing was read hides no other.
with ranked as (
    select *, precedence = min(precedence) over (partition by company_id, period_end) as is_preferred
    from {{ ref('int_commitment_readings') }}
    where {{ in_scope('company_id') }}
)

select
    company_id, period_end, report_id, commitment_id, ordinal, kind, metric, measure,
    case when decision.action in ('set', 'confirm') then decision.low else own.low end as low,
    case when decision.action in ('set', 'confirm') then decision.high else own.high end as high,
    currency, for_period_end, previous, status, qualifier, quote, page, box,
    precedence, is_preferred, period_before, sole_subject_id, decision.correction_id, decision.action,
    coalesce(shares.factor, 1) as split_factor
from ranked as own
-- A decision also follows the only commitment on its subject, when a reread gives that other limits.
left join lateral (
    select correction_id, action, low, high from {{ ref('stg_quoted_corrections') }} as decided
    where decided.report_id = own.report_id
        and (decided.quoted_id = own.commitment_id or decided.sole_subject_id = own.sole_subject_id)
    order by corrected_at desc
    limit 1
) as decision on true
-- What later splits do to an amount per share of this report.
left join lateral (
    select split_adjusted_value / value as factor from {{ ref('metric_facts') }} as facts
    where (facts.company_id, facts.period_end, facts.metric) = (own.company_id, own.period_end, own.metric)
        and own.measure = 'level' and value <> 0
    order by basis = 'r12', basis
    limit 1
) as shares on true
