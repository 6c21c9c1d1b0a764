with reports as (
    select * from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and company_id is not null
),

-- What reports print of other share classes. A period's own report comes before a later one's comparative.
classes as (
    select distinct on (company_id, period_end, share_class)
        company_id, period_end, share_class as kind, shares as value, null::text as currency, report_id, label, page, box
    from reports
    join {{ ref('stg_other_share_classes') }} using (report_id)
    order by company_id, period_end, share_class, shares is null, report_period_end, page, report_id
),

-- A row about such holders shows that there are some, even where their amount was not read.
lines as (
    select
        company_id, period_end, value, currency, report_id, label, page, box, statement, report_period_end, position, section_position,
        case
            when plain_label like any ({{ words('hybrid_row') }}) then 'hybrid'
            when plain_label not like all ({{ words('not_minority_equity') }}) then 'minorities'
        end as kind,
        bool_or(statement = 'balance' and plain_label like any ({{ words('minority_row') }})) over (partition by report_id) as has_minority_balance
    from reports
    join {{ ref('stg_statement_lines') }} using (report_id)
    cross join lower(translate(label, 'ÅÄÖåäö–', 'aaoaao-')) as plain_label
    where statement in ('income', 'balance') and value <> 0 and unit = 'money'
        and plain_label like any ({{ words('hybrid_row') }} || {{ words('minority_row') }})
),

-- A hybrid row that is empty, in a section that adds up without it, has been redeemed.
redeemed as (
    select company_id, report_period_end, 'no_hybrid', null::numeric, null, report_id, label, page, to_jsonb(box)
    from lines as earlier
    where kind = 'hybrid' and statement = 'balance' and period_end < report_period_end
        and not exists (
            select from lines
            where (report_id, period_end, statement, kind) = (earlier.report_id, earlier.report_period_end, 'balance', 'hybrid')
        )
        and (
            select bool_and(is_proved) from {{ ref('stg_statement_lines') }}
            where (report_id, period_end, statement, section_position)
                = (earlier.report_id, earlier.report_period_end, 'balance', earlier.section_position)
        )
        and not exists (
            select from {{ ref('stg_candidates') }}
            where (report_id, period_end, metric) = (earlier.report_id, earlier.report_period_end, 'hybrid_and_preference_equity')
                and value > 0 and reason_code not in ('label_of_look_alike', 'wrong_statement')
        )
),

unresolved as (
    select
        company_id, report_period_end, case metric when 'non_controlling_interests' then 'minorities' else 'hybrid' end,
        null::numeric, null, report_id, null, null::int, null::jsonb
    from reports
    join {{ ref('stg_outcomes') }} using (report_id)
    where metric in ('hybrid_and_preference_equity', 'non_controlling_interests') and outcome = 'unresolved'
),

every_kind as (
    select company_id, period_end, kind, value, currency, report_id, label, page, to_jsonb(box) as box, 1 as place from classes
    union all
    select
        company_id, period_end, kind,
        -- An earlier reader had no metric for minorities. Until the report is read again, their row stands in.
        case when statement = 'balance' and (kind = 'hybrid' or outcome is null) then value end,
        currency, report_id, label, page, to_jsonb(box),
        row_number() over (order by statement, report_period_end, report_id, position)
    from lines
    left join (select * from {{ ref('stg_outcomes') }} where metric = 'non_controlling_interests') as outcomes using (report_id)
    -- Minorities that were bought out in the year still have a share of its profit.
    where kind = 'hybrid' or (kind = 'minorities' and (statement = 'balance' or not has_minority_balance))
    union all
    select *, 0 from unresolved
    union all
    select *, 0 from redeemed
)

select distinct on (company_id, period_end, kind)
    company_id, period_end, kind, value, currency,
    jsonb_build_array(
        {{ input("case when kind in ('D', 'PREF') then 'shares_outstanding' else 'total_equity' end", "'instant'", 'period_end') }}
            || jsonb_build_object('report_id', report_id, 'label', label, 'value', value, 'page', page, 'box', box)
            || case when kind in ('D', 'PREF') then jsonb_build_object('share_class', kind) else '{}' end
    ) as sources
from every_kind
where period_end is not null
order by company_id, period_end, kind, place
