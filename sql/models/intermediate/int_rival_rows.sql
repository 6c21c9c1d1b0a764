select distinct reports.company_id, report_id, metric, basis, rival.page, rival.label, rival.box[2] as top
from {{ ref('stg_reports') }} as reports
join {{ ref('stg_candidates') }} as rival using (report_id)
join {{ ref('stg_candidates') }} as chosen using (report_id, metric, basis, period_end)
where {{ in_scope('reports.company_id') }} and reports.company_id is not null
    and period_end = report_period_end and chosen.is_accepted
    and rival.reason_code in ('plainer_measure_printed', 'rival_is_better')
    -- One off in the last digit is rounding done twice.
    and abs(rival.value - chosen.value) > greatest(rival.step, chosen.step)
