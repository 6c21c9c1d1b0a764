select
    report_id, ordinal, agency, rating, outlook, previous_rating, quote, page, box,
    'r' || left(md5(report_id || agency), 16) as rating_id
from {{ source('raw', 'ratings') }}
