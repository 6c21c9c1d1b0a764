with chosen as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and metric in ('capacity_income_from_property_management', 'shares_outstanding') and value > 0
)

-- Within 1% it is the period's own number, rounded.
select capacity.company_id, capacity.period_end, max(stated.value / shares.value) as share_ratio
from chosen as capacity
join chosen as shares using (company_id, period_end)
join {{ ref('stg_candidates') }} as stated
    on (stated.report_id, stated.page, stated.period_end) = (capacity.report_id, capacity.page, capacity.period_end)
where capacity.metric = 'capacity_income_from_property_management' and shares.metric = 'shares_outstanding'
    and stated.metric = 'shares_outstanding' and stated.reason_code = 'scope_forecast' and stated.value > 0
group by capacity.company_id, capacity.period_end
having abs(max(stated.value / shares.value) - 1) > 0.01
