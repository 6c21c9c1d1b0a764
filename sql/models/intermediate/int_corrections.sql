select distinct on (company_id, period_end, metric, basis) *
from {{ ref('stg_corrections') }}
where undone_at is null
order by company_id, period_end, metric, basis, corrected_at desc
