select distinct on (company_id, period_end, breakdown, member_key, split, metric, basis)
    id as correction_id, company_id, period_end, breakdown, member_key, split, metric, basis, action, value, printed
from {{ source('raw', 'member_corrections') }}
where undone_at is null
order by company_id, period_end, breakdown, member_key, split, metric, basis, created_at desc
