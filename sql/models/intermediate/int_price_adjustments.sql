select
    company_id,
    first_report,
    factor,
    (select min(price_date) from {{ ref('stg_share_prices') }} as prices where prices.company_id = splits.company_id) as first_price_date
from {{ ref('int_price_splits') }} as splits
where is_adjusted
