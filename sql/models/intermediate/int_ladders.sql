with members as (
    select
        *,
        (period_end + 1 + interval '12 months')::date - 1 as year_later,
        -- Commercial paper runs for a year at most.
        from_date is null and to_date is null and member_key like any ({{ words('short_paper') }}) as is_paper,
        jsonb_build_object(
            'metric', metric, 'basis', basis, 'period_end', period_end,
            'report_id', report_id, 'label', member, 'value', value, 'page', page, 'box', box
        ) || case when origin = 'corrected' then '{"is_corrected": true}' else '{}' end::jsonb as part
    from {{ ref('breakdown_facts') }}
    where {{ in_scope('company_id') }} and split = 1 and breakdown in ('debt_maturity', 'interest_maturity')
        and metric in ('interest_bearing_debt', 'unutilised_credit') and table_doubt is null
),

placed as (
    select
        *,
        coalesce(to_date <= year_later, false) or is_paper as is_within,
        coalesce(from_date > year_later, false) as is_beyond,
        coalesce(to_date <= period_end, false) or is_paper as is_floating
    from members
),

summed as (
    select
        company_id, period_end, breakdown, metric,
        min(currency) as currency,
        sum(value) as total,
        -- A member that was never read leaves a hole, beyond what rounding explains.
        abs(sum(value) - coalesce(max(total_value), sum(value))) <= 0.02 * abs(sum(value)) as is_whole,
        -- A bucket that reaches across the day is never spread by guess.
        bool_and(is_within or is_beyond or value = 0) as is_exact,
        coalesce(sum(value) filter (where is_within), 0) as within_year,
        case when bool_or(to_date <= period_end) then sum(value) filter (where is_floating) end as floating,
        jsonb_agg(part order by position) as parts,
        coalesce(jsonb_agg(part order by position) filter (where is_within), '[]') as parts_within_year
    from placed
    group by company_id, period_end, breakdown, metric
)

select
    company_id, period_end, breakdown, metric, currency, total,
    case when is_exact then within_year end as within_year,
    floating, parts, parts_within_year
from summed
where is_whole
