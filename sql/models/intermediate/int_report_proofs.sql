select report_id, company_id, proofs.*, outcomes.*
from {{ ref('stg_reports') }} as reports
cross join lateral (
    select
        count(*) filter (where proof = 'arithmetic') as arithmetic,
        count(*) filter (where proof = 'repeated') as repeated,
        count(*) filter (where proof = 'single' or proof is null) as single
    from {{ ref('stg_candidates') }}
    where report_id = reports.report_id and period_end = report_period_end and is_accepted
) as proofs
cross join lateral (
    select count(*) as unresolved from {{ ref('stg_outcomes') }}
    where report_id = reports.report_id and outcome = 'unresolved'
) as outcomes
