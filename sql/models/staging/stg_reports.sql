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
    )) as known_from,
    kind,
    -- Slides and preliminary releases count only where no report gives the figure.
    kind <> 'report' as is_provisional,
    -- Later editions of a period: the annual report follows the year-end report, and a correction follows either.
    2 * (type is not distinct from 'annual')::int + is_correction::int as edition,
    coalesce(cardinality(proved_statements) > 0, false) as has_proved_statement,
    has_discontinued,
    months_into_year,
    is_published_after_close,
    withdraws_dividend,
    is_property_report
from {{ source('raw', 'reports') }}
