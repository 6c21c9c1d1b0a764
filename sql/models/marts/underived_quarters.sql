select company_id, company, period_end, metric, withheld_because as reason
from {{ ref('int_quarter_flows') }}
join {{ ref('stg_companies') }} using (company_id)
where withheld_because is not null
