with facts as (
    select distinct on (company_id, period_end, metric) *
    from {{ ref('metric_facts') }}
    where {{ in_scope('company_id') }} and flags = '{}'
        and metric in ('interest_bearing_debt', 'short_term_debt', 'cash', 'unutilised_credit', 'interest_coverage', 'average_interest_rate', 'fixed_rate_share', 'ltv')
    order by company_id, period_end, metric, array_position(array['instant', 'r12', 'ytd', 'quarter'], basis)
),

figures as (
    select
        company_id, period_end,
        min(currency) as currency,
        count(distinct currency) <= 1 as is_one_currency,
        max(value) filter (where metric = 'short_term_debt') as short_term_debt,
        max(value) filter (where metric = 'interest_bearing_debt') as book_debt,
        max(value) filter (where metric = 'cash') as cash,
        max(value) filter (where metric = 'unutilised_credit') as unutilised_credit,
        max(value) filter (where metric = 'interest_coverage') as interest_coverage,
        max(value) filter (where metric = 'average_interest_rate') as average_interest_rate,
        max(value) filter (where metric = 'fixed_rate_share') as fixed_rate_share,
        max(value) filter (where metric = 'ltv') as ltv,
        jsonb_object_agg(metric, jsonb_build_array({{ input('metric', 'basis', 'period_end') }})) as input
    from facts
    group by company_id, period_end
),

ladders as (
    select * from {{ ref('int_ladders') }}
    where {{ in_scope('company_id') }}
),

broken_ladders as (
    select distinct company_id, period_end, true as is_ladder_broken from {{ ref('breakdown_facts') }}
    where {{ in_scope('company_id') }} and table_doubt is not null
        and (split, breakdown, metric) = (1, 'debt_maturity', 'interest_bearing_debt')
),

chosen as (
    select
        company_id, period_end, cash, interest_coverage, average_interest_rate, ltv, input,
        coalesce(figures.currency, debt.currency) as currency,
        is_one_currency and figures.currency = all (array_remove(array[debt.currency, credit.currency], null)) as is_one_currency,
        case when is_by_ladder then debt.within_year else short_term_debt end as debt_due,
        debt.within_year as debt_due_by_ladder, short_term_debt,
        case when is_by_ladder then 'ladder' when short_term_debt is not null then 'balance_sheet' end as debt_due_source,
        case when is_by_ladder then debt.parts_within_year else input -> 'short_term_debt' end as debt_due_from,
        coalesce(unutilised_credit, credit.total) as unutilised_credit,
        coalesce(input -> 'unutilised_credit', credit.parts) as credit_from,
        coalesce(100 - fixed_rate_share, round(100 * coalesce(rates.floating, rates.within_year) / nullif(rates.total, 0), 1)) as floating_share,
        coalesce(input -> 'fixed_rate_share', rates.parts) as floating_from
    from figures
    full join (select * from ladders where (breakdown, metric) = ('debt_maturity', 'interest_bearing_debt')) as debt using (company_id, period_end)
    left join (select * from ladders where metric = 'unutilised_credit') as credit using (company_id, period_end)
    left join (select * from ladders where breakdown = 'interest_maturity') as rates using (company_id, period_end)
    -- A ladder that is short of the debt omits a loan, and one well above it has interest in it. Nominal amounts differ a little.
    cross join lateral (
        select debt.within_year is not null and coalesce(case
            when not is_one_currency or debt.currency <> figures.currency then null
            when short_term_debt is null then debt.total >= 0.98 * book_debt
            else debt.total between 0.995 * book_debt and 1.02 * book_debt
        end, true) as is_by_ladder
    ) as choice
)

select
    company_id, period_end, currency, is_one_currency, debt_due_source,
    cash, unutilised_credit, interest_coverage, average_interest_rate, floating_share, ltv,
    jsonb_build_object(
        'debt_due', debt_due, 'undrawn_credit', unutilised_credit, 'longest_coverage', interest_coverage,
        'floating_share', floating_share, 'ltv_of_all_debt', case when defined.definition is not null then ltv end,
        'ltv_base', defined.base_to_properties
    ) as value_of,
    jsonb_build_object(
        'debt_due', debt_due_from, 'undrawn_credit', credit_from, 'longest_coverage', input -> 'interest_coverage',
        'floating_share', floating_from, 'ltv_of_all_debt', input -> 'ltv',
        'ltv_base', defined.base_sources
    ) as sources_of,
    jsonb_build_object(
        'debt_due', case
            when is_ladder_broken then {{ reason_code('ladder_does_not_add_up') }}
            when debt_due_by_ladder is not null then {{ reason_code('ladder_lacks_debt') }}
            else {{ reason_code('no_debt_due') }}
        end,
        'undrawn_credit', {{ reason_code('no_undrawn_credit') }},
        'longest_coverage', {{ reason_code('no_interest_coverage') }},
        'floating_share', {{ reason_code('no_floating_share') }},
        'ltv_of_all_debt', case
            when ltv is null then {{ reason_code('no_ltv') }}
            when defined.is_tried then {{ reason_code('ltv_is_partial') }}
            else {{ reason_code('ltv_cannot_be_tried') }}
        end,
        'ltv_base', {{ reason_code('ltv_cannot_be_tried') }}
    ) as lack_of,
    is_ladder_broken,
    defined.definition as ltv_definition,
    debt_due_by_ladder,
    short_term_debt
from chosen
left join broken_ladders using (company_id, period_end)
left join {{ ref('int_ltv_definitions') }} as defined using (company_id, period_end)
