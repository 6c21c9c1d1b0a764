with figures as (
    select
        {{ fact_key() }}, months, currency, is_volatile, unit, printed_for,
        value as printed_value,
        -- A year to date is compared month for month.
        (value * coalesce(split_factor, 1))::float8 / case when unit like 'money%' then coalesce(months, 1) else 1 end as size,
        origin, proof, comparative_value
    from {{ ref('int_chosen_figures') }}
    join {{ ref('stg_metrics') }} using (metric)
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }} and value <> 0
),

-- The two nearest figures in time: one on each side, or else the two on its only side.
in_history as (
    select
        *,
        coalesce(lag(size) over in_time, lead(size, 2) over in_time) as one,
        coalesce(lead(size) over in_time, lag(size, 2) over in_time) as other,
        lag(size) over in_time is not null and lead(size) over in_time is not null as is_between,
        lag(size) over in_time / size between 0.8 and 1.25 or lead(size) over in_time / size between 0.8 and 1.25 as has_like_neighbour,
        lead(period_end) over in_time - lag(period_end) over in_time <= 370 as are_near,
        case when lag(period_end, 4) over in_time = {{ months_before('period_end', 12) }} then lag(size, 4) over in_time end as last_year
    from figures
    window in_time as (partition by company_id, metric, basis, currency order by period_end)
),

suspects as (
    select
        *,
        case
            when abs(size) > 300 * greatest(abs(one), abs(other)) and (not is_volatile or abs(one / other) between 0.05 and 20)
                then {{ reason('far_above_neighbours') }}
            when is_volatile or not abs(one / other) between 0.5 and 2 then null
            when abs(size) * 300 < least(abs(one), abs(other)) then {{ reason('far_below_neighbours') }}
            when one * other > 0 and size / one between -2 and -0.5 then {{ reason('sign_unlike_neighbours') }}
            when is_between and are_near and one / other between 0.8 and 1.25 and size / one > 0
                and (size / one > 1.8 and size / other > 1.8 or size / one < 0.55 and size / other < 0.55)
                then {{ reason('jump_not_borne_out') }}
            when unit = 'money' and size = last_year and size not in (one, other) and abs(one / size - 1) > 0.02 and abs(other / size - 1) > 0.02
                and length(rtrim(abs(printed_value)::bigint::text, '0')) >= 3
                then {{ reason('same_as_last_year') }}
        end as reason
    from in_history
    where one is not null and other is not null
),

-- This needs no history. A company may double in a year, but a share of a whole does not halve.
far_from_comparative as (
    select {{ fact_key() }}, printed_value, printed_for, origin, {{ reason('far_from_comparative') }} as reason
    from in_history, lateral (select abs(ln(abs(printed_value / nullif(comparative_value, 0)))) as distance) as apart
    where origin = 'reported' and not is_volatile and proof is distinct from 'arithmetic' and has_like_neighbour is not true
        and (distance > ln(5) or (unit = 'percent' and distance > ln(1.5) and abs(printed_value - comparative_value) > 25))
),

latest_reprints as (
    select distinct on ({{ fact_key() }}) *
    from {{ ref('int_reprints') }}
    where {{ in_scope('company_id') }} and {{ in_metrics('metric') }} and abs(reprinted_value - original_value) > rounding + 0.02 * abs(original_value)
    order by {{ fact_key() }}, reprinted desc
),

against_history as (
    select distinct on ({{ fact_key() }}) {{ fact_key() }}, reason
    from (
        select {{ fact_key() }}, printed_value, printed_for, origin, reason, 1 as preference from suspects
        union all
        select *, 2 from far_from_comparative
    ) as suspects
    where reason is not null and origin <> 'corrected'
        -- A later report that prints it again has borne it out.
        and not exists (
            select from {{ ref('int_reprints') }} as again
            where ({{ fact_key('again') }}) = ({{ fact_key('suspects') }})
                and abs(reprinted_value - printed_value) <= rounding and reprinted > printed_for
        )
    order by {{ fact_key() }}, preference
),

against_reprints as (
    select
        {{ fact_key() }},
        case
            when ratio between 700 and 1400 or 1 / ratio between 700 and 1400 then {{ reason('reprinted_on_other_scale') }}
            when ratio between -1.02 and -0.98 then {{ reason('reprinted_with_other_sign') }}
            when is_last_years then {{ reason('last_years_and_reprinted') }}
        end as reason
    from (
        select
            reprints.*,
            reprinted_value / original_value as ratio,
            exists (
                select from {{ ref('int_chosen_figures') }} as earlier
                where (earlier.company_id, earlier.metric, earlier.basis) = (reprints.company_id, reprints.metric, reprints.basis)
                    and earlier.period_end = {{ months_before('reprints.period_end', 12) }} and earlier.value = original_value
            ) and unit not in ('shares', 'money_per_share') as is_last_years
        from latest_reprints as reprints
        join {{ ref('int_chosen_figures') }} as chosen using ({{ fact_key() }})
        join {{ ref('stg_metrics') }} using (metric)
        where chosen.value = original_value and origin = 'reported' and original_value * reprinted_value <> 0
            and chosen.split_factor is null
    ) as compared
)

select {{ fact_key() }}, reason ->> 'text' as flag, reason ->> 'code' as flag_code
from (select * from against_history union all select * from against_reprints) as both_kinds
where reason is not null
