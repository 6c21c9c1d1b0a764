with ordered as (
    select
        *,
        -- A total that is printed after a later one of the template is no step on the way to it.
        role = 'total' and value is not null and (positions[1] >= min(positions[1]) filter (where role = 'total') over later) is not true
            as is_step
    from {{ ref('int_template_amounts') }}
    window later as (
        partition by company_id, statement, period_end, basis, side order by position rows between 1 following and unbounded following
    )
),

-- Where a total is missing, its section runs on to the next.
bounded as (
    select
        *,
        count(*) filter (where is_step) over earlier as step,
        max(positions[1]) filter (where is_step) over earlier as opening_row,
        min(positions[1]) filter (where is_step) over onwards as closing_row,
        (array_agg(value) filter (where is_step) over earlier)[count(*) filter (where is_step) over earlier] as opening_value,
        lead(is_step) over in_order as is_before_step,
        lead(value) over in_order as next_value
    from ordered
    window
        in_order as (partition by company_id, statement, period_end, basis, side order by position),
        earlier as (in_order rows between unbounded preceding and 1 preceding),
        onwards as (in_order rows between current row and unbounded following)
),

placed as (
    select
        *,
        (
            select bool_and(path @> to_jsonb(closing_row) and (path @> to_jsonb(opening_row)) is not true)
            from jsonb_array_elements(paths) as path
        ) is true as is_in_section
    from bounded
),

-- A metric that the template has in two sections is shown in the one that prints it.
shown as (
    select
        *,
        value is not null and (role <> 'total' or is_step) and row_number() over (
            partition by company_id, statement, period_end, basis, side, metric order by is_in_section desc, position
        ) = 1 as is_shown
    from placed
),

summed as (
    select
        *,
        is_shown and role <> 'total' and (role = 'line' or not bool_or(is_shown and role = 'line') over with_details) as is_summed,
        jsonb_agg(positions) filter (where is_shown and is_from_rows and role = 'line') over side as line_rows
    from shown
    window
        side as (partition by company_id, statement, period_end, basis, side),
        with_details as (partition by company_id, statement, period_end, basis, coalesce(detail_of, line))
)

-- A row under another line's total, as derivatives may be under net financial items, is already taken with that.
select
    *,
    is_in_section and is_from_rows and not exists (
        select from jsonb_path_query(paths, '$[*][1 to last]') as total
        where total in (select jsonb_path_query(line_rows, '$[*][*]'))
    ) as takes_rows
from summed
