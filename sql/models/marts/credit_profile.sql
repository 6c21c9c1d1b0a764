with facts as (
    select distinct on (company_id, period_end, metric) *
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and flags = '{}'
        and metric in (
            'short_term_debt', 'cash', 'unutilised_credit', 'interest_coverage', 'average_interest_rate', 'fixed_rate_share', 'ltv',
            'interest_bearing_debt', 'property_value', 'total_assets'
        )
    order by company_id, period_end, metric, array_position(array['instant', 'r12', 'ytd', 'quarter'], basis)
),

figures as (
    select
        company_id, period_end,
        min(currency) as currency,
        count(distinct currency) <= 1 as is_one_currency,
        max(value) filter (where metric = 'short_term_debt') as short_term_debt,
        max(value) filter (where metric = 'cash') as cash,
        max(value) filter (where metric = 'unutilised_credit') as unutilised_credit,
        max(value) filter (where metric = 'interest_coverage') as interest_coverage,
        max(value) filter (where metric = 'average_interest_rate') as average_interest_rate,
        max(value) filter (where metric = 'fixed_rate_share') as fixed_rate_share,
        max(value) filter (where metric = 'ltv') as ltv,
        jsonb_object_agg(metric, jsonb_build_array(jsonb_build_object('metric', metric, 'basis', basis, 'period_end', period_end))) as input
    from facts
    where metric not in ('interest_bearing_debt', 'property_value', 'total_assets')
    group by company_id, period_end
),

-- A loan-to-value that is far from the debt, gross or net, over both the properties and all assets, covers only some of the loans.
-- Companies add much to the properties' value, so that margin is the wider.
partial_ltvs as (
    select company_id, period_end
    from (
        select
            company_id, period_end,
            max(value) filter (where metric = 'ltv') as ltv,
            100 * max(value) filter (where metric = 'interest_bearing_debt') as debt,
            100 * coalesce(max(value) filter (where metric = 'cash'), 0) as cash,
            nullif(max(value) filter (where metric = 'property_value'), 0) as properties,
            nullif(max(value) filter (where metric = 'total_assets'), 0) as assets
        from facts
        group by company_id, period_end
        having count(distinct currency) = 1
    ) as balances
    where ltv not between (debt - cash) / properties - 15 and debt / properties + 15
        and ltv not between (debt - cash) / assets - 3 and debt / assets + 3
),

ladders as (
    select * from {{ ref('int_ladders') }}
    where {{ in_scope('company_id') }}
),

inputs as (
    select
        company_id, period_end, cash, interest_coverage, average_interest_rate, ltv, input,
        coalesce(figures.currency, debt.currency) as currency,
        is_one_currency and figures.currency = all (array_remove(array[debt.currency, credit.currency], null)) as is_one_currency,
        coalesce(debt.within_year, short_term_debt) as debt_due_12m,
        case when debt.within_year is not null then 'ladder' when short_term_debt is not null then 'balance_sheet' end as debt_due_source,
        case when debt.within_year is not null then debt.parts_within_year else input -> 'short_term_debt' end as debt_due_from,
        coalesce(unutilised_credit, credit.total) as unutilised_credit,
        coalesce(input -> 'unutilised_credit', credit.parts) as credit_from,
        coalesce(100 - fixed_rate_share, round(100 * coalesce(rates.floating, rates.within_year) / nullif(rates.total, 0), 1)) as floating_share,
        coalesce(input -> 'fixed_rate_share', rates.parts) as floating_from
    from figures
    full join (select * from ladders where (breakdown, metric) = ('debt_maturity', 'interest_bearing_debt')) as debt using (company_id, period_end)
    left join (select * from ladders where metric = 'unutilised_credit') as credit using (company_id, period_end)
    left join (select * from ladders where breakdown = 'interest_maturity') as rates using (company_id, period_end)
),

profiles as (
    select
        *,
        case when is_one_currency then cash + unutilised_credit end as liquidity,
        case when is_one_currency and debt_due_12m > 0 then round((cash + unutilised_credit) / debt_due_12m, 2) end as liquidity_cover,
        case when floating_share between 0 and 100 and average_interest_rate > 0 and interest_coverage > 0
            then round(interest_coverage * average_interest_rate / (average_interest_rate + floating_share / 100), 2)
        end as stressed_coverage,
        case when (company_id, period_end) not in (table partial_ltvs) then round(100 * (1 - ltv / 60), 1) end as value_fall
    from inputs
)

select
    company_id,
    companies.company,
    period_end,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    profiles.currency,
    debt_due_12m,
    liquidity,
    liquidity_cover,
    stressed_coverage as interest_coverage_after_100bp,
    value_fall as value_fall_to_ltv_60_pct,
    debt_due_source,
    cash,
    unutilised_credit,
    interest_coverage,
    average_interest_rate as average_interest_rate_pct,
    floating_share as floating_share_pct,
    ltv as ltv_pct,
    jsonb_strip_nulls(jsonb_build_object(
        'debt_due_12m', debt_due_from,
        'liquidity', case when liquidity is not null then (input -> 'cash') || credit_from end,
        'liquidity_cover', case when liquidity_cover is not null then (input -> 'cash') || credit_from || debt_due_from end,
        'interest_coverage_after_100bp',
            case when stressed_coverage is not null then (input -> 'interest_coverage') || (input -> 'average_interest_rate') || floating_from end,
        'value_fall_to_ltv_60_pct', case when value_fall is not null then input -> 'ltv' end
    )) as derived_from
from profiles
join {{ ref('stg_companies') }} as companies using (company_id)
