with own as (
    select {{ fact_key() }}, unnest(flags) as flag, unnest(flag_codes) as flag_code
    from {{ ref('int_broken_identities') }}
    where {{ in_scope('company_id') }}

    union all

    select {{ fact_key() }}, flag, flag_code from {{ ref('int_history_flags') }}
    where {{ in_scope('company_id') }}

    union all

    select {{ fact_key() }}, {{ reason_text('year_changed_since') }}, 'year_changed_since'
    from {{ ref('int_outdated_figures') }}
    join {{ ref('int_chosen_figures') }} using ({{ fact_key() }}, report_id)
    where {{ in_scope('company_id') }}

    union all

    select {{ fact_key() }}, {{ reason_text('preliminary') }}, 'preliminary'
    from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and kind = 'preliminary'

    union all

    select {{ fact_key() }}, {{ reason_text('model_disagrees') }}, 'model_disagrees'
    from {{ ref('int_chosen_figures') }}
    join {{ ref('stg_candidates') }} as second_reading using (report_id, period_end, metric, basis)
    where {{ in_scope('company_id') }} and second_reading.tier = 'vision' and reason_code = 'model_disagrees'
),

standing as (
    select * from own
    where not exists (
        select from {{ ref('int_chosen_figures') }} as chosen
        where ({{ fact_key('chosen') }}) = ({{ fact_key('own') }})
            and origin = 'corrected'
    )
),

derived as (
    select {{ fact_key() }}, inputs from {{ ref('int_figures') }}
    where company_id = any (array(select distinct company_id from standing)) and inputs is not null

    union all

    select {{ fact_key() }}, inputs from {{ ref('int_ratios') }} as ratios
    where company_id = any (array(select distinct company_id from standing)) and not exists (
        select from {{ ref('int_figures') }} as figures
        where ({{ fact_key('figures') }}) = ({{ fact_key('ratios') }})
    )
),

uses as (
    select {{ fact_key() }}, (input ->> 'period_end')::date as input_end, input ->> 'metric' as input_metric, input ->> 'basis' as input_basis
    from derived, jsonb_array_elements(inputs) as input
    where not input ? 'report_id'
),

-- A figure is at most three steps from print: a quarter, a rolling year, a ratio. "is true" keeps each step a hashed look-up.
first_step as (
    select {{ fact_key() }} from uses
    where ((company_id, input_end, input_metric, input_basis) in (select {{ fact_key() }} from standing)) is true
),

second_step as (
    select {{ fact_key() }} from uses
    where ((company_id, input_end, input_metric, input_basis) in (select * from first_step)) is true
),

third_step as (
    select {{ fact_key() }} from uses
    where ((company_id, input_end, input_metric, input_basis) in (select * from second_step)) is true
),

flagged as (
    select * from standing

    union

    select *, {{ reason_text('input_is_flagged') }}, 'input_is_flagged'
    from (select * from first_step union select * from second_step union select * from third_step) as followers
)

select {{ fact_key() }}, array_agg(flag order by flag) as flags, array_agg(flag_code order by flag) as flag_codes
from flagged
group by {{ fact_key() }}
