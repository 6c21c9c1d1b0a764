with shown_tables as (
    select distinct company_id, period_end, breakdown, basis, report_id from {{ ref('breakdown_facts') }}
)

select company_id, period_end, breakdown, split, member_key, metric, basis, member, value, currency, report_id, label, printed
from shown_tables
join {{ ref('stg_breakdown_cells') }} using (report_id, period_end, breakdown, basis)
