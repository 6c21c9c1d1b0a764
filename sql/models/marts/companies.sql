select company_id, company, aliases, tickers, isins, groups, status, registration_number, former_names, sector, is_sector_chosen
from {{ ref('stg_companies') }}
