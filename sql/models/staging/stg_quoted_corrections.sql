select id as correction_id, report_id, quoted_id, action, created_at as corrected_at, decided.*
from {{ source('raw', 'quoted_corrections') }}
cross join jsonb_to_record(quoted) as decided (
    ordinal integer, quote text, page integer, box double precision[],
    kind text, metric text, measure text, low numeric, high numeric, currency text, for_period_end date, previous numeric,
    status text, qualifier text, sole_subject_id text,
    agency text, rating text, outlook text, previous_rating text
)
where undone_at is null
