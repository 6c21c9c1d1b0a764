select
    id as company_id,
    name as company,
    aliases,
    tickers,
    isins,
    groups,
    status,
    registration_number,
    former_names,
    sector,
    is_sector_chosen
from {{ source('raw', 'companies') }}
where status <> 'removed'
