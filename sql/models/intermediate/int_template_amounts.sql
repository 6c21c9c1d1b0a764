select
    trees.*,
    template.position, side, line, role, template.metric, detail_of, name, name_sv, section, section_sv,
    case source when 'rows' then printed.value when 'fact' then facts.value end as value,
    case source when 'rows' then column_origin when 'fact' then facts.origin end as origin,
    case source when 'rows' then printed.printed_rows when 'fact' then cited.printed_rows end as printed_rows,
    case when source is not null then facts.flags end as flags,
    case when source is not null then facts.fact_id end as fact_id,
    source = 'rows' as is_from_rows,
    printed.positions,
    printed.paths
from {{ ref('int_template_trees') }} as trees
join {{ template_lines() }} using (statement)
left join lateral (
    select * from {{ ref('metric_facts') }} as facts
    where ({{ fact_key('facts') }}) = (trees.company_id, trees.period_end, template.metric, trees.basis)
        and facts.currency = trees.currency
    limit 1
) as facts on true
-- The rows of a line are the outermost one that has its metric, or its parts: whichever is nearer to the figure.
left join lateral (
    select
        sum(value) as value,
        array_agg(node.position) as positions,
        jsonb_agg(path) as paths,
        jsonb_agg(
            jsonb_build_object('label', label, 'value', value, 'report_id', trees.report_id, 'page', page, 'box', box)
            order by node.position
        ) as printed_rows
    from jsonb_to_recordset(nodes)
        as node (side text, position int, path int[], label text, metric text, part_of text, value numeric, page int, box jsonb)
    where node.side = template.side and (
        template.metric in (node.metric, node.part_of)
        or template.metric = 'total_assets' and cardinality(path) = 1
    )
    group by case when node.part_of is distinct from template.metric then node.position end
    order by abs(abs(sum(value)) - abs(facts.value)), max(node.position) desc
    limit 1
) as printed on true
cross join lateral (
    select case
        when facts.origin = 'corrected' then 'fact'
        when facts.value is null then case when jsonb_array_length(paths -> 0) = 1 then 'rows' end
        when abs(printed.value) = abs(facts.value) or role = 'total' and printed.value is not null then 'rows'
        -- A wider figure from another page, such as a market value, would push the balance sheet's other rows out of true.
        when statement = 'balance' and is_proved and printed.value is not null then 'rows'
        -- A total that is printed elsewhere need not be a sum of this statement's rows.
        when role = 'total' and is_proved then null
        when coalesce(facts.report_id, facts.derived_from -> 0 ->> 'report_id') = trees.report_id then 'fact'
        when printed.value is not null then 'rows'
        -- Another period's report may be on another footing.
        when column_origin = 'reported' and facts.origin <> 'comparative' then 'fact'
    end as source
) as chosen
left join lateral (
    select jsonb_agg(place - '{metric, basis, period_end}'::text[]) as printed_rows
    from jsonb_array_elements(
        jsonb_build_array(jsonb_build_object(
            'label', coalesce(facts.label, ''), 'value', facts.value, 'report_id', facts.report_id, 'page', facts.page, 'box', facts.box
        )) || case when facts.page is null then coalesce(facts.derived_from, '[]') else '[]' end
    ) as place
    where source = 'fact' and place ->> 'page' is not null
) as cited on true
