-- An amount of money never stands without its currency.
select {{ fact_key() }}
from {{ ref('metric_facts') }}
join {{ ref('stg_metrics') }} using (metric)
where {{ in_scope('company_id') }} and unit like 'money%' and currency is null
