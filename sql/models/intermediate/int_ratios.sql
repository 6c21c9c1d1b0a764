-- The seeds' formulas, as a row for each input. A measure may have several recipes, of which the first is the best.
with recipes (recipe, measure, measure_basis, measure_unit, has_currency, input_count, place, metric, span, unit, years_back) as (
    {{ recipe_inputs() }}
),

figures as (
    select * from {{ ref('int_figures') }}
    where {{ in_scope('company_id') }} and value is not null
),

split_figures as (
    select {{ fact_key() }}, split_factor from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and split_factor is not null
),

-- r12() takes a printed full year, or else the rolling one.
spans as (
    select *, basis as span from figures
    union all
    (
        select distinct on (company_id, period_end, metric) *, 'year' from figures
        where months = 12 and metric in (select metric from recipes where span = 'year')
        order by company_id, period_end, metric, basis = 'ytd' desc
    )
),

inputs as (
    select
        *,
        case when years_back = 0 then period_end else {{ months_before('period_end', '-12 * years_back') }} end as measure_end,
        -- What later splits do to an amount per share that is counted on the same shares as this input.
        case unit
            when 'money_per_share' then coalesce(split_factor, 1)
            when 'shares' then 1 / coalesce(split_factor, 1)
        end as per_share_factor
    from spans
    join recipes using (metric, span)
    left join split_figures using ({{ fact_key() }})
),

-- Every input must be known, in one currency and on one number of shares. Last year's flow must be as long as this year's.
complete as (
    select
        company_id, measure_end as period_end, recipe, measure as metric, measure_basis as basis,
        max(months) filter (where span <> 'year') as months,
        array_agg(value order by place) as input_values,
        case when has_currency then min(currency) end as currency,
        jsonb_agg({{ input('metric', 'basis', 'period_end') }} order by place) as inputs,
        case measure_unit
            when 'money_per_share' then round(min(per_share_factor), 12)
            when 'shares' then round(1 / min(per_share_factor), 12)
        end as split_factor,
        max(published_at_latest) as published_at_latest,
        max(known_from) as known_from
    from inputs
    group by company_id, measure_end, recipe, measure, measure_basis, measure_unit, has_currency, input_count
    having count(*) = input_count
        and coalesce(min(currency) = max(currency), true)
        and coalesce(max(per_share_factor) / min(per_share_factor) < 1.0001, true)
        and (max(years_back) = 0 or count(distinct months) filter (where span = 'ytd') <= 1)
),

-- A later recipe stands in for a missing input, never for one that gives no value.
by_recipe as (
    select distinct on ({{ fact_key() }})
        {{ fact_key() }}, months,
        {{ recipe_value('recipe', 'input_values') }} as value,
        currency, inputs, published_at_latest, known_from, split_factor
    from complete
    order by {{ fact_key() }}, recipe
),

-- A printed full year stands for the same twelve months rolling. The limit keeps it a look-up by key, whatever the planner expects.
worked_out as (
    select
        {{ fact_key() }}, own.months, coalesce(printed.value, own.value) as value, own.currency,
        case when printed.value is null then own.inputs else jsonb_build_array({{ input('metric', "'ytd'", 'period_end') }}) end as inputs,
        greatest(own.published_at_latest, printed.published_at_latest) as published_at_latest,
        greatest(own.known_from, printed.known_from) as known_from,
        case when printed.value is null then own.split_factor else printed.split_factor end as split_factor
    from by_recipe as own
    left join lateral (
        select year.value, year.published_at_latest, year.known_from, chosen.split_factor
        from {{ ref('int_figures') }} as year
        left join {{ ref('int_chosen_figures') }} as chosen using ({{ fact_key() }})
        where own.basis = 'r12' and year.months = 12
            and ({{ fact_key('year') }}) = (own.company_id, own.period_end, own.metric, 'ytd') and year.value is not null
        limit 1
    ) as printed on true
),

-- Outside a printed metric's range, its formula's inputs are not about the same thing.
plausible (metric, low, high) as (
    {{ recipe_ranges() }}
)

select worked_out.* from worked_out
left join plausible using (metric)
where value is not null and (value between low and high) is not false
