with recursive own as (
    select company_id, period_end, metric, basis, unnest(flags) as flag
    from {{ ref('int_broken_identities') }}
    where {{ in_scope('company_id') }}

    union all

    select * from {{ ref('int_history_flags') }}
    where {{ in_scope('company_id') }}
),

standing as (
    select * from own
    where not exists (
        select from {{ ref('int_chosen_figures') }} as chosen
        where (chosen.company_id, chosen.period_end, chosen.metric, chosen.basis) = (own.company_id, own.period_end, own.metric, own.basis)
            and origin = 'corrected'
    )
),

derived as not materialized (
    select company_id, period_end, metric, basis, inputs from {{ ref('int_figures') }}
    where inputs is not null

    union all

    select company_id, period_end, metric, basis, inputs from {{ ref('int_ratios') }} as ratios
    where not exists (
        select from {{ ref('int_figures') }} as figures
        where (figures.company_id, figures.period_end, figures.metric, figures.basis) = (ratios.company_id, ratios.period_end, ratios.metric, ratios.basis)
    )
),

flagged as (
    select * from standing

    union

    select user_of.*, 'it is derived from a flagged figure'
    from flagged
    cross join lateral (
        select company_id, period_end, metric, basis
        from derived
        where derived.company_id = flagged.company_id and derived.period_end between flagged.period_end and flagged.period_end + 740
            and (derived.period_end, derived.metric, derived.basis) <> (flagged.period_end, flagged.metric, flagged.basis)
            and inputs @> jsonb_build_array({{ input('flagged.metric', 'flagged.basis', 'flagged.period_end') }})
    ) as user_of
)

select company_id, period_end, metric, basis, array_agg(flag order by flag) as flags
from flagged
group by company_id, period_end, metric, basis
