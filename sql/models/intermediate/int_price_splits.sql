-- A split lies after the last report before it. A share seldom moves by more than 6% times the root of the days that pass,
-- which gives how far apart two prices may lie and still show the split's factor.
with splits as (
    select
        company_id, first_report, factor,
        ln(factor::float8) as size,
        (ln(factor::float8) / 0.06) ^ 2 as reach_days,
        coalesce((
            select max(report_period_end) from {{ ref('stg_reports') }} as reports
            where reports.company_id = splits.company_id and report_period_end < first_report
        ), first_report - 366) as last_report
    from {{ ref('int_splits') }} as splits
    where {{ in_scope('company_id') }}
),

steps as (
    select
        company_id, price_date,
        lag(price_date) over by_day as day_before,
        ln(lag(price) over by_day / price::float8) as fall
    from {{ ref('stg_share_prices') }}
    where company_id in (select company_id from splits)
    window by_day as (partition by company_id, currency order by price_date)
),

-- A report may already count a split that came before its publication. An earlier jump is where a file of adjusted prices begins.
in_series as (
    select
        company_id, first_report,
        (array_agg(price_date order by abs(fall - size)) filter (
            where abs(fall - size) < abs(size) / 3 and price_date - day_before <= reach_days
                and day_before < first_report + 60 and (price_date > last_report or abs(size) > ln(1.8))
        ))[1] as jumps_on,
        min(day_before) <= last_report and max(price_date) >= first_report and bool_and(
            price_date <= last_report or day_before >= first_report or (abs(fall) < abs(size) / 2 and price_date - day_before <= reach_days)
        ) as runs_through
    from splits
    join steps using (company_id)
    group by company_id, first_report, last_report
),

against_reports as (
    select distinct on (company_id, first_report)
        company_id, first_report,
        abs(ln(price / value)) > abs(size) / 2 as differs_from_printed
    from splits
    join {{ ref('metric_facts') }} using (company_id)
    join {{ ref('stg_share_prices') }} using (company_id, currency)
    where metric = 'share_price' and origin = 'reported' and flags = '{}' and period_end <= last_report and price_date <= last_report + 3
        and price_date between period_end - least(reach_days + 3, 100)::int and period_end + least(reach_days, 100)::int
    order by company_id, first_report, period_end desc, abs(price_date - period_end)
),

judged as (
    select
        *,
        jumps_on is null and coalesce(differs_from_printed, runs_through, false) as is_adjusted
    from splits
    left join in_series using (company_id, first_report)
    left join against_reports using (company_id, first_report)
)

select
    company_id,
    first_report,
    factor,
    is_adjusted,
    case when not is_adjusted then coalesce(jumps_on, first_report) end as unadjusted_before,
    case when not is_adjusted and jumps_on is null then last_report end as unsure_after,
    not is_adjusted and jumps_on is null and differs_from_printed is null as is_assumed
from judged
