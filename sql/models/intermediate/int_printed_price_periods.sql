select distinct company_id, figures.period_end, currency
from {{ ref('int_adjusted_prices') }} as prices
cross join lateral (
    select max(period_end) as period_end from {{ ref('int_valuation_figures') }} as figures
    where figures.company_id = prices.company_id and period_end between (price_date - interval '15 months')::date and price_date
) as figures
where {{ in_scope('company_id') }} and price_origin = 'printed' and figures.period_end is not null
