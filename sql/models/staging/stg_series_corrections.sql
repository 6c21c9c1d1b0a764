select distinct on (report_id, page, box)
    id as correction_id,
    report_id,
    page,
    box,
    action,
    value
from {{ source('raw', 'series_corrections') }}
where undone_at is null
order by report_id, page, box, created_at desc
