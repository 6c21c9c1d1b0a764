with own_figures as (
    select
        company_id, period_end,
        max(value) filter (where metric = 'shares_outstanding') as shares,
        max(value) filter (where metric = 'equity_per_share') as equity_per_share,
        max(value) filter (where metric = 'epra_nrv_per_share') as nrv_per_share
    from {{ ref('int_printed_figures') }}
    where {{ in_scope('company_id') }} and origin = 'reported' and is_provisional is not true and value > 0
        and metric in ('shares_outstanding', 'equity_per_share', 'epra_nrv_per_share')
    group by company_id, period_end
)

select
    company_id, period_end, shares,
    lag(period_end) over in_time as previous_end,
    shares / lag(shares) over in_time as count_ratio,
    coalesce(lag(equity_per_share) over in_time / equity_per_share, lag(nrv_per_share) over in_time / nrv_per_share) as worth_ratio
from own_figures
where shares is not null
window in_time as (partition by company_id order by period_end)
