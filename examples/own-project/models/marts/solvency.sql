select
    company_id,
    company,
    period_end,
    equity_ratio_pct,
    adjusted_equity_ratio_pct,
    adjusted_equity_ratio_pct - equity_ratio_pct as added_back_points
from {{ ref('company_quarter_metrics') }}
where adjusted_equity_ratio_pct is not null and {{ in_scope('company_id') }}
