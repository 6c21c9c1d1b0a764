with guidance as (
    select *, (coalesce(low, high) + coalesce(high, low)) / 2 as middle, qualifier is null as is_plain
    from {{ ref('int_commitments') }}
    where {{ in_scope('company_id') }} and kind = 'guidance' and action is distinct from 'not_reported'
),

-- The last report's guidance on the same terms, from the best edition that has it, on this report's number of shares.
with_last as (
    select
        own.*,
        last.period_end is null and own.period_before is not null and own.metric is not null and own.for_period_end is not null as is_first,
        case when last.period_end >= own.period_before then round(last.middle * last.split_factor / own.split_factor, 6) end as last_middle,
        (last.low is null, last.high is null, last.low = last.high) is not distinct from (own.low is null, own.high is null, own.low = own.high)
            and abs(last.low * last.split_factor / own.split_factor - own.low) < 0.000001 is not false as has_same_shape
    from guidance as own
    left join lateral (
        select period_end, low, high, split_factor, (coalesce(low, high) + coalesce(high, low)) / 2 as middle
        from {{ ref('int_commitments') }} as earlier
        where (earlier.company_id, earlier.kind, earlier.metric, earlier.measure, earlier.for_period_end)
                = (own.company_id, own.kind, own.metric, own.measure, own.for_period_end)
            and earlier.period_end < own.period_end and earlier.action is distinct from 'not_reported'
            and (earlier.qualifier is null) = own.is_plain and (earlier.currency = own.currency) is not false
        order by period_end desc, precedence, ordinal
        limit 1
    ) as last on true
),

compared as (
    select
        *,
        case
            when middle > coalesce(previous, last_middle) then 'raised'
            when middle < coalesce(previous, last_middle) then 'lowered'
            -- A range that narrows around its middle is neither.
            when middle = previous or (middle = last_middle and has_same_shape) then 'unchanged'
            when is_first then 'new'
        end as found_status
    from with_last
)

select
    company_id,
    commitment_id,
    coalesce(status, found_status) as status,
    -- The last report's figure is given only where it bears out what this one says.
    coalesce(previous, case
        when found_status in ('raised', 'lowered') and found_status = coalesce(status, found_status) then trim_scale(last_middle)
    end) as previous
from compared
