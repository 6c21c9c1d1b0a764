with sections as (
    select
        *,
        role = 'other' and is_proved and is_before_step as is_remainder,
        coalesce(sum(value) filter (where is_summed) over section, 0) as named_value,
        jsonb_agg(positions) filter (where is_summed and takes_rows) over section as taken,
        -- A line from a note, from another section or from a person has no row here, so "other" gives up its amount.
        jsonb_agg(jsonb_build_object('label', name, 'value', -value, 'line', line))
            filter (where is_summed and not takes_rows) over section as given_up,
        -- "Other" rests on the section's lines, and on the totals on both sides of it.
        coalesce(jsonb_agg(flags) filter (where is_summed or is_step) over section, '[]')
            || coalesce((array_agg(to_jsonb(flags)) filter (where is_step) over side)[step], '[]') as input_flags
    from {{ ref('int_template_sections') }}
    window
        side as (partition by company_id, statement, period_end, basis, side order by position),
        section as (
            partition by company_id, statement, period_end, basis, side, step order by position
            rows between unbounded preceding and unbounded following
        )
),

remainders as (
    select sections.*, left_over.printed_rows || coalesce(given_up, '[]') as remainder_rows
    from sections
    cross join lateral (
        select coalesce(jsonb_agg(
            jsonb_build_object('label', label, 'value', node.value, 'report_id', report_id, 'page', page, 'box', box)
            order by node.position
        ), '[]') as printed_rows
        from jsonb_to_recordset(nodes) as node (position int, path int[], is_leaf boolean, label text, value numeric, page int, box jsonb)
        where is_remainder and is_leaf and closing_row = any (path) and (opening_row = any (path)) is not true
            and not path && array(select jsonb_path_query(taken, '$[*][*]')::int)
    ) as left_over
)

select
    companies.company, company_id, statement, period_end, basis, months, position, line, role, detail_of, metric,
    name, name_sv, section, section_sv,
    trim_scale(case when is_remainder then next_value - coalesce(opening_value, 0) - named_value when is_shown then value end) as value,
    remainders.currency,
    case when is_remainder then 'derived' when is_shown then origin end as origin,
    is_remainder or is_summed as is_summed,
    is_proved,
    coalesce(case when is_remainder then remainder_rows when is_shown then printed_rows end, '[]') as printed_rows,
    coalesce(case
        when is_remainder then array(select distinct jsonb_path_query(input_flags, '$.** ? (@.type() == "string")') #>> '{}' order by 1)
        when is_shown then flags
    end, '{}') as flags,
    case when is_shown then fact_id end as fact_id,
    report_id,
    column_origin,
    scale,
    decimals
from remainders
join {{ ref('stg_companies') }} as companies using (company_id)
