with decided as (
    select * from {{ ref('stg_member_corrections') }}
    where {{ in_scope('company_id') }}
),

readings as materialized (
    select * from {{ ref('int_member_readings') }}
    where company_id = any (array(select distinct company_id from decided))
)

select distinct on (correction_id)
    {{ fact_key() }}, breakdown, decided.split, member_key, member, readings.currency, correction_id, label, readings.printed,
    confirmed_printing is not null as has_lapsed
from decided
join readings using ({{ fact_key() }}, breakdown, member_key)
where coalesce(decided.split, readings.split) = readings.split
    and readings.value is distinct from decided.value
    and case
        when rested_on is null then corrected_at < (select created_at from {{ source('raw', 'reports') }} where id = report_id)
        else readings.value is distinct from (rested_on -> 0 ->> 'value')::numeric
    end
order by correction_id, readings.split
