with printed as not materialized (
    select * from {{ ref('int_printed_figures') }}
    where {{ in_scope('company_id') }} and origin = 'reported' and is_provisional is not true
),

changed_years as (
    select company_id, period_end, metric, earlier.report_id, min(later.known_from) as changed_on
    from printed as later
    join printed as earlier using ({{ fact_key() }}, currency)
    where basis = 'ytd' and later.edition > 0 and later.edition > earlier.edition
        and abs(later.value - earlier.value) > (later.step + earlier.step) / 2
    group by company_id, period_end, metric, earlier.report_id
)

select
    {{ fact_key() }}, report_id,
    -- It gives way where it can be worked out anew. Otherwise it stays, and is flagged.
    case when is_additive and (basis = 'r12' or exists (
        select from printed as previous
        where (previous.company_id, previous.metric, previous.basis) = (changed_years.company_id, changed_years.metric, 'ytd')
            and previous.period_end = {{ months_before('changed_years.period_end', 3) }}
    )) then changed_on end as replaced_on
from changed_years
join printed using (company_id, period_end, metric, report_id)
join {{ ref('stg_metrics') }} using (metric)
where basis in ('quarter', 'r12')
