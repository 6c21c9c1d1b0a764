select
    id as report_id,
    company_id,
    period_end as report_period_end,
    type as report_type,
    language,
    source as report_source,
    published_on,
    is_correction,
    -- Without a day of its own, a report counts as public when it was loaded, or once it was long overdue. A correction is never due.
    coalesce(published_on, least(
        (created_at at time zone 'UTC')::date,
        case when not is_correction then {{ months_before('period_end', "case type when 'annual' then -7 else -3 end") }} end
    )) as known_from
from {{ source('raw', 'reports') }}
