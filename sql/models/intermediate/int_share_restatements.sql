with reprints as (
    select
        *,
        case when unit = 'shares' then reprinted_value / original_value else original_value / reprinted_value end as ratio,
        rounding / least(abs(original_value), abs(reprinted_value)) as error,
        case metric
            when 'earnings_per_share' then 'net_profit'
            when 'ifpm_per_share' then 'income_from_property_management'
            else case when unit = 'money_per_share' and kind = 'balance' then 'total_equity' end
        end as total
    from {{ ref('int_reprints') }}
    join {{ ref('stg_metrics') }} using (metric)
    where {{ in_scope('company_id') }} and unit in ('shares', 'money_per_share') and original_value * reprinted_value > 0
        and not (is_further and kind = 'balance')
),

with_counts as (
    select reprints.*, later.shares / earlier.shares as count_ratio
    from reprints
    left join {{ ref('int_share_counts') }} as earlier on (earlier.company_id, earlier.period_end) = (reprints.company_id, first_printed)
    left join {{ ref('int_share_counts') }} as later on (later.company_id, later.period_end) = (reprints.company_id, reprinted)
),

ratios as (
    select *, case when count_ratio > 1.05 then 0.015 else 0.04 end as least_change
    from with_counts
    -- A figure per share that is restated along with its total is a corrected error.
    where not exists (
        select from {{ ref('int_reprints') }} as totals
        where ({{ fact_key('totals') }}, totals.reprinted)
                = (with_counts.company_id, with_counts.period_end, total, with_counts.basis, with_counts.reprinted)
            and abs(totals.reprinted_value - totals.original_value) > totals.rounding + 0.01 * abs(totals.original_value)
    )
        -- After a rights issue, old counts and balances often stand as they were.
        and (count_ratio > 1.05 and kind = 'balance' and abs(ratio - 1) <= error) is not true
),

pairs as (
    select
        company_id, first_printed, reprinted, count_ratio, least_change,
        (array_agg(ratio order by error, ratio))[1] as ratio, min(error) as error
    from ratios
    group by company_id, first_printed, reprinted, count_ratio, least_change
)

-- A split restates every figure per share by the same factor. A correction restates one.
select company_id, first_printed, reprinted, pairs.ratio, pairs.count_ratio
from pairs
join ratios using (company_id, first_printed, reprinted)
where abs(pairs.ratio - 1) > pairs.least_change + pairs.error
    -- With as many shares as before, only a split just after the period explains it, and no split is so small.
    and (abs(pairs.count_ratio - 1) < 0.02 and pairs.ratio between 0.67 and 1.49) is not true
group by company_id, first_printed, reprinted, pairs.ratio, pairs.error, pairs.count_ratio
having count(distinct metric) >= 2
    and avg((abs(ratios.ratio / pairs.ratio - 1) <= 0.01 + ratios.error + pairs.error)::int) >= 0.75
