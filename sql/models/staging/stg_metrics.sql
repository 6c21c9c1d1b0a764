select
    key as metric,
    kind,
    unit,
    is_additive
from {{ source('raw', 'metrics') }}
