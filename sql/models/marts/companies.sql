select company_id, company, aliases, tickers, isins, groups, status, registration_number, former_names
from {{ ref('stg_companies') }}
