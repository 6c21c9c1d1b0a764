with quarters as (
    select * from {{ ref('int_quarter_flows') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }} and value is not null
),

years_to_date as (
    select * from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }} and basis = 'ytd' and value is not null
        and metric in (select metric from {{ ref('stg_metrics') }} where is_additive)
),

full_years as (
    select
        company_id, period_end, metric, currency, value,
        jsonb_build_array({{ input('metric', "'ytd'", 'period_end') }}) as inputs,
        published_at_latest, known_from, footing, comparative_value, comparative_step
    from years_to_date
    where months = 12
),

four_quarters as (
    select
        company_id, period_end, metric, currency, footing,
        sum(value) over last_four as value,
        jsonb_agg({{ input('metric', "'quarter'", 'period_end') }}) over last_four as inputs,
        lag(period_end, 3) over last_four as first_end,
        min(footing) over last_four = max(footing) over last_four as is_on_one_footing,
        max(published_at_latest) over last_four as published_at_latest,
        max(known_from) over last_four as known_from
    from quarters
    window last_four as (partition by company_id, metric, currency order by period_end rows 3 preceding)
),

-- This year to date, plus last year, less the same months of last year.
bridged as (
    select
        this.company_id, this.period_end, this.metric, this.currency,
        this.value + last_year.value - earlier.value as value,
        jsonb_build_array(
            {{ input('this.metric', "'ytd'", 'this.period_end') }},
            {{ input('this.metric', "'ytd'", 'last_year.period_end') }},
            {{ input('this.metric', "'ytd'", 'earlier.period_end') }}
        ) as inputs,
        greatest(this.published_at_latest, last_year.published_at_latest, earlier.published_at_latest) as published_at_latest,
        greatest(this.known_from, last_year.known_from, earlier.known_from) as known_from,
        this.footing
    from years_to_date as this
    join {{ ref('int_chosen_figures') }} as last_year
        on (last_year.company_id, last_year.metric, last_year.currency) = (this.company_id, this.metric, this.currency)
        and last_year.period_end = {{ months_before('this.period_end', 'this.months') }}
        and last_year.basis = 'ytd' and last_year.months = 12
    join {{ ref('int_chosen_figures') }} as earlier
        on (earlier.company_id, earlier.metric, earlier.currency) = (this.company_id, this.metric, this.currency)
        and earlier.period_end = {{ months_before('this.period_end', 12) }}
        and earlier.basis = 'ytd' and earlier.months = this.months
    where this.months < 12 and this.footing = last_year.footing and this.footing = earlier.footing
        and {{ in_scope('last_year.company_id') }} and {{ in_scope('earlier.company_id') }}
),

all_ways as (
    select *, 1 as preference from full_years
    union all
    select company_id, period_end, metric, currency, value, inputs, published_at_latest, known_from, footing, null, null, 2 from four_quarters
    where first_end = {{ months_before('period_end', 9) }} and is_on_one_footing
    union all
    select *, null, null, 3 from bridged
)

select distinct on (company_id, period_end, metric)
    company_id, period_end, metric, currency, value, inputs, published_at_latest, known_from,
    footing, comparative_value, comparative_step
from all_ways
where value is not null
order by company_id, period_end, metric, preference
