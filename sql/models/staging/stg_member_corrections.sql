select distinct on (company_id, period_end, breakdown, member_key, split, metric, basis)
    id as correction_id, company_id, period_end, breakdown, member_key, split, metric, basis, action, value, printed,
    created_at as corrected_at, rested_on,
    -- A confirmation of what was printed, unlike one of a typed value, holds only where that is printed.
    case when action = 'confirm' and coalesce(
        (rested_on -> 0 ->> 'value')::numeric = value,
        not bool_or(action = 'set') over (partition by company_id, period_end, breakdown, member_key, split, metric, basis)
    ) then value end as confirmed_printing
from {{ source('raw', 'member_corrections') }}
where undone_at is null
order by company_id, period_end, breakdown, member_key, split, metric, basis, created_at desc
