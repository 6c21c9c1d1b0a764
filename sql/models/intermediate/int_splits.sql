with restated as (
    select * from {{ ref('int_share_restatements') }}
    where {{ in_scope('company_id') }}
),

counts as (
    select * from {{ ref('int_share_counts') }}
    where {{ in_scope('company_id') }}
),

own_figures as (
    select company_id, period_end, metric, case when unit = 'shares' then -ln(value) else ln(value) end as size
    from {{ ref('int_printed_figures') }}
    join {{ ref('stg_metrics') }} using (metric)
    where company_id in (select company_id from restated) and origin = 'reported' and basis = 'instant' and value > 0
        and unit in ('shares', 'money_per_share') and not is_volatile
),

-- The split lies between the two reports. The first report whose own figures have moved with it dates it.
dated as (
    select
        company_id, first_printed, reprinted, ratio,
        coalesce((
            select min(period_end) from counts
            where counts.company_id = restated.company_id and period_end > first_printed and period_end <= reprinted
                and ratio > 1 and counts.count_ratio >= ratio * 0.99
        ), (
            select later.period_end
            from own_figures as earlier
            join own_figures as later using (company_id, metric)
            where earlier.company_id = restated.company_id and earlier.period_end = first_printed
                and later.period_end > first_printed and later.period_end < reprinted
            group by later.period_end
            having avg(earlier.size - later.size) / ln(ratio) between 0.6 and 1.4
            order by later.period_end
            limit 1
        ), reprinted) as first_report
    from restated
),

-- Reports that share no period show a split too: the count is a round multiple, and each share is worth as much less.
counted as (
    select company_id, previous_end, period_end, case when count_ratio > 1 then multiple else 1 / multiple end, period_end
    from counts, lateral (select round(2 * greatest(count_ratio, 1 / count_ratio)) / 2 as multiple) as nearest_half
    where multiple between 1.5 and 200 and abs(greatest(count_ratio, 1 / count_ratio) / multiple - 1) < 0.005
        and abs(worth_ratio / count_ratio - 1) < 0.1 and period_end - previous_end < 370
),

nearest as (
    select distinct on (company_id, first_report) *
    from (select *, 1 as preference from dated union all select *, 2 from counted) as both_kinds
    order by company_id, first_report, preference, reprinted - first_printed, reprinted
)

select
    company_id,
    first_report,
    case
        when abs(round(ratio * 20) / 20 / ratio - 1) < 0.005 then round(ratio * 20) / 20
        when ratio < 1 and abs(round(1 / ratio) * ratio - 1) < 0.005 then 1 / round(1 / ratio)
        else round(ratio, 4)
    end as factor
from nearest
-- Two pairs of reports that overlap show the same split.
where not exists (
    select from nearest as other
    where other.company_id = nearest.company_id and other.first_report < nearest.first_report
        and other.first_report > nearest.first_printed and abs(other.ratio / nearest.ratio - 1) < 0.02
)
