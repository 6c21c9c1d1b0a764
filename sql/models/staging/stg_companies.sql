select
    id as company_id,
    name as company
from {{ source('raw', 'companies') }}
