select
    id as company_id,
    name as company,
    aliases,
    tickers,
    isins,
    groups,
    status
from {{ source('raw', 'companies') }}
where status <> 'removed'
