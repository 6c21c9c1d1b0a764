with facts as not materialized (
    select * from {{ ref('int_valuation_facts') }}
    where {{ in_scope('company_id') }} and is_usable
),

-- A capacity per share that is just the total over the ordinary shares is before the other holders' dividends.
before_other_holders as (
    select company_id, period_end, per_share.metric
    from facts as per_share
    join facts as total using (company_id, period_end, currency)
    join facts as shares using (company_id, period_end)
    join {{ ref('int_other_claims') }} using (company_id, period_end)
    where per_share.metric = 'capacity_ifpm_per_share' and total.metric = 'capacity_income_from_property_management'
        and shares.metric = 'shares_outstanding' and has_other_holders
        and abs(per_share.value * shares.value - total.value) <= 0.01 * abs(total.value)
),

-- A full year is printed, where the same twelve months rolling are only derived.
as_they_stand as (
    select company_id, period_end, metric, value, currency, known_from, sources, case basis when 'r12' then 2 else 1 end as preference
    from facts
    where (basis = 'instant' or months = 12) and metric <> 'dividend_per_share'
        and (company_id, period_end, metric) not in (table before_other_holders)
),

-- This year to date, plus last year, less the same months of last year. Each is over its own average number of shares.
bridged as (
    select
        this.company_id, this.period_end, this.metric, this.value + last_year.value - earlier.value, this.currency,
        greatest(this.known_from, last_year.known_from, earlier.known_from), this.sources || last_year.sources || earlier.sources, 3
    from facts as this
    join facts as last_year using (company_id, metric, basis, currency)
    join facts as earlier using (company_id, metric, basis, currency)
    where metric in ('ifpm_per_share', 'earnings_per_share') and basis = 'ytd' and this.months < 12
        and last_year.period_end = this.period_start - 1 and last_year.months = 12
        and earlier.period_end = {{ months_before('this.period_end', 12) }} and earlier.months = this.months
),

-- A total is the ordinary shares' own only where no one else has a claim on it. A past year's also needs a steady number of them.
from_totals as (
    select
        company_id, period_end, replace(total.metric, 'income_from_property_management', 'ifpm_per_share'),
        total.value / shares.value / coalesce(stated.share_ratio, 1), total.currency, greatest(total.known_from, shares.known_from),
        total.sources || case when stated.share_ratio is null then shares.sources else '[]' end, 3 + preference
    from as_they_stand as total
    join facts as shares using (company_id, period_end)
    join {{ ref('int_other_claims') }} using (company_id, period_end)
    left join lateral (
        select share_ratio from {{ ref('int_capacity_shares') }} as own
        where (own.company_id, own.period_end) = (total.company_id, total.period_end) and total.metric like 'capacity%'
    ) as stated on true
    where total.metric in ('income_from_property_management', 'capacity_income_from_property_management')
        and shares.metric = 'shares_outstanding' and not has_other_holders and coalesce(stated.share_ratio, 1) between 0.5 and 2
        and (total.metric like 'capacity%' or not exists (
            select from facts as earlier
            where earlier.company_id = shares.company_id and earlier.metric = 'shares_outstanding'
                and earlier.period_end between shares.period_end - 366 and shares.period_end and abs(earlier.value / shares.value - 1) > 0.05
        ))
),

-- A dividend is for a financial year, and stands until the next one ends or a later report withdraws it.
dividends as (
    select company_id, periods.period_end, metric, facts.value, facts.currency, facts.known_from, facts.sources, periods.period_end - facts.period_end
    from {{ ref('int_other_claims') }} as periods
    join facts using (company_id)
    where metric = 'dividend_per_share' and facts.period_end <= periods.period_end
        and facts.period_end > {{ months_before('periods.period_end', 12) }}
        and (facts.value = 0 or not exists (
            select from {{ ref('stg_reports') }} as later
            where later.company_id = facts.company_id and withdraws_dividend and later.known_from > facts.known_from
                and report_period_end between facts.period_end and periods.period_end
        ))
),

claims as (
    select company_id, period_end, 'other_claims', value, currency, known_from, sources, 1
    from {{ ref('int_other_claims') }}
    where {{ in_scope('company_id') }} and value is not null
),

best as (
    select distinct on (company_id, period_end, metric) company_id, period_end, metric, value, currency, known_from, sources
    from (table as_they_stand union all table bridged union all table from_totals union all table dividends union all table claims) as every_way
    order by company_id, period_end, metric, preference
)

table best
union all
select company_id, {{ months_before('period_end', '-12 * years_back') }}, input, value, currency, known_from, sources
from best join {{ formula_facts('valuation') }} using (metric)
where years_back > 0
