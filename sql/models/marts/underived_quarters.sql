select company_id, company, period_end, metric, withheld_because as reason, withheld_code as reason_code
from {{ ref('int_quarter_flows') }}
join {{ ref('stg_companies') }} using (company_id)
where withheld_because is not null
