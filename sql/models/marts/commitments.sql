with changes as (
    select * from {{ ref('int_guidance_changes') }} where {{ in_scope('company_id') }}
),

outcomes as (
    select * from {{ ref('int_commitment_outcomes') }} where {{ in_scope('company_id') }}
),

distances as (
    select * from {{ ref('int_limit_distances') }} where {{ in_scope('company_id') }}
)

select
    companies.company, company_id, period_end, report_id, page, box,
    kind, metric, measure, low, high, for_period_end,
    coalesce(changes.previous, own.previous) as previous,
    coalesce(changes.status, own.status) as status,
    qualifier, quote, outcome,
    case when qualifier is null then least(outcome - low, high - outcome) end as headroom,
    own.currency, commitment_id, outcome_to_date, value_fall_pct, rate_rise_bp,
    case when outcome is not null then outcome_fact_id end as outcome_fact_id,
    outcome is not null and is_outcome_flagged as is_outcome_flagged,
    case when action is null then 'reported' else 'corrected' end as origin,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    is_preferred, ordinal
from {{ ref('int_commitments') }} as own
join {{ ref('stg_companies') }} as companies using (company_id)
left join changes using (company_id, commitment_id)
left join outcomes using (company_id, commitment_id)
left join distances using (company_id, commitment_id)
where {{ in_scope('company_id') }} and action is distinct from 'not_reported'
