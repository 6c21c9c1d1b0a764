with recursive corrected as (
    select {{ fact_key() }} from {{ ref('int_chosen_figures') }}
    where {{ in_scope('company_id') }} and origin = 'corrected'
),

derived as (
    select {{ fact_key() }}, inputs from {{ ref('int_figures') }}
    where company_id = any (array(select distinct company_id from corrected)) and inputs is not null

    union all

    select {{ fact_key() }}, inputs from {{ ref('int_ratios') }} as ratios
    where company_id = any (array(select distinct company_id from corrected)) and not exists (
        select from {{ ref('int_figures') }} as figures
        where ({{ fact_key('figures') }}) = ({{ fact_key('ratios') }})
    )
),

uses as materialized (
    select {{ fact_key() }}, (input ->> 'period_end')::date as input_end, input ->> 'metric' as input_metric, input ->> 'basis' as input_basis
    from derived, jsonb_array_elements(inputs) as input
    where not input ? 'report_id'
),

followed as (
    select {{ fact_key() }}, false as is_derived from corrected

    union

    select {{ fact_key('uses') }}, true
    from followed
    join uses on (uses.company_id, input_end, input_metric, input_basis) = (followed.company_id, followed.period_end, followed.metric, followed.basis)
)

select {{ fact_key() }}, bool_and(is_derived) as is_derived, {{ input('metric', 'basis', 'period_end') }} as as_input
from followed
group by {{ fact_key() }}
