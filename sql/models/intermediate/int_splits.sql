with ratios as (
    select
        company_id, first_printed, reprinted, metric,
        case when unit = 'shares' then reprinted_value / original_value else original_value / reprinted_value end as ratio,
        rounding / least(abs(original_value), abs(reprinted_value)) as rounding
    from {{ ref('int_reprints') }}
    join {{ ref('stg_metrics') }} using (metric)
    where {{ in_scope('company_id') }} and unit in ('shares', 'money_per_share') and original_value * reprinted_value > 0
        and not (is_further and kind = 'balance')
),

pairs as (
    select company_id, first_printed, reprinted, (array_agg(ratio order by rounding))[1] as ratio, min(rounding) as rounding
    from ratios
    group by company_id, first_printed, reprinted
    having bool_or(abs(ratio - 1) > 0.04 + rounding)
),

-- A split restates every figure per share by the same factor. A correction restates one.
restated as (
    select company_id, first_printed, reprinted, pairs.ratio
    from pairs
    join ratios using (company_id, first_printed, reprinted)
    where abs(pairs.ratio - 1) > 0.04 + pairs.rounding
    group by company_id, first_printed, reprinted, pairs.ratio, pairs.rounding
    having count(distinct metric) >= 2
        and avg((abs(ratios.ratio / pairs.ratio - 1) <= 0.01 + ratios.rounding + pairs.rounding)::int) >= 0.75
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
        restated.*,
        coalesce((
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

nearest as (
    select distinct on (company_id, first_report) *
    from dated
    order by company_id, first_report, reprinted - first_printed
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
