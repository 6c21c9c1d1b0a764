select
    report_id, ordinal, kind, metric, measure, low, high, currency, for_period_end, previous, status, qualifier, quote, page, box,
    -- Both are made of what was read and not of its place, so that a reread gives them again.
    left(md5(subject), 16) as subject_id,
    'c' || left(md5(jsonb_build_array(subject, trim_scale(low), trim_scale(high), qualifier)::text), 16) as commitment_id
from {{ source('raw', 'commitments') }}
cross join lateral (
    select jsonb_build_array(report_id, kind, coalesce(metric, quote), measure, for_period_end)::text as subject
) as named
