select columns.*, trees.*
from {{ ref('int_template_columns') }} as columns
cross join lateral (
    with recursive printed as (
        select * from {{ ref('stg_statement_lines') }} as lines
        where (lines.report_id, lines.statement, lines.period_end, lines.basis)
            = (columns.report_id, columns.statement, columns.period_end, columns.basis) and unit = 'money'
    ),

    -- Equity and liabilities is the first sum after the assets that equals them, whatever it is called.
    grand_totals as (
        select case columns.statement when 'income' then 'income' else 'assets' end as side, total_position as position

        union all

        select 'claims', min(claims.position)
        from printed as assets
        join printed as claims on claims.position > assets.position and claims.is_total
            and abs(claims.value - assets.value) <= claims.scale * 0.1 ^ claims.decimals
        where assets.position = total_position
        having columns.statement = 'balance'
    ),

    -- A row's path is its own position and those of the totals over it. Rows that only divide a total above them are left out.
    tree as (
        select side, position, array[position] as path, 1 as effect from grand_totals

        union all

        select side, printed.position, printed.position || path, effect * sign
        from tree
        join printed on printed.section_position = tree.position and printed.position < tree.position
    ),

    nodes as (
        select
            side, position, path, label, metric, part_of, page, box,
            effect * value as value,
            scale * 0.1 ^ decimals as step,
            not exists (select from tree as parts where parts.path[2] = tree.position) as is_leaf
        from tree
        left join printed using (position)
    ),

    sides as (
        select
            count(*) > 1 and abs(sum(value) filter (where is_leaf) - sum(value) filter (where cardinality(path) = 1))
                <= sum(case when is_leaf then step / 2 else step end) as adds_up
        from nodes
        group by side
    )

    select
        (select coalesce(jsonb_agg(nodes), '[]') from nodes where value is not null) as nodes,
        (select bool_and(adds_up is true) from sides) as is_proved
) as trees
