select company_id, company, aliases, tickers, isins, groups, status
from {{ ref('stg_companies') }}
