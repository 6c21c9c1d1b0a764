select
    id as correction_id,
    report_id,
    quoted_id,
    action,
    quoted ->> 'sole_subject_id' as sole_subject_id,
    (quoted ->> 'low')::numeric as low,
    (quoted ->> 'high')::numeric as high,
    quoted ->> 'rating' as rating,
    quoted ->> 'outlook' as outlook,
    created_at as corrected_at
from {{ source('raw', 'quoted_corrections') }}
where undone_at is null
