with reports as (
    select * from {{ ref('stg_reports') }}
    where {{ in_scope('company_id') }} and company_id is not null
),

lines as (
    select company_id, report_period_end, lines.*, lower(translate(label, 'ÅÄÖåäö–', 'aaoaao-')) as plain_label
    from reports
    join {{ ref('stg_statement_lines') }} as lines using (report_id)
    where statement in ('income', 'balance')
),

current_loans as (
    select company_id, report_id, period_end, 'short_term_debt' as part_of, value as share, position, label, value, currency, page, box
    from lines
    where part_of = 'interest_bearing_debt' and lower(section) like any ({{ words('current_section') }})
),

-- Equity's own rows stand between the total of the assets and that of the equity.
placed as (
    select
        *,
        position > min(position) filter (where metric = 'total_assets') over balance_sheet
            and position < max(position) filter (where metric = 'total_equity' and is_total and is_proved) over balance_sheet as is_of_equity,
        bool_or(plain_label like any ({{ words('hybrid_row') }} || {{ words('preference_row') }})) over (partition by report_id) as names_others
    from lines
    window balance_sheet as (partition by report_id, statement, period_end)
),

equity_rows as (
    select
        *,
        bool_and(is_proved or value = 0) over own and bool_or(plain_label like any ({{ words('share_capital_row') }})) over own as is_broken_down
    from placed
    where statement = 'balance' and period_end = report_period_end and is_of_equity and not is_total and not names_others
    window own as (partition by report_id)
),

no_hybrids as (
    select company_id, report_id, period_end, 'hybrid_and_preference_equity', 0, position, label, value, currency, page, box
    from equity_rows
    where is_broken_down
        and report_id in (select report_id from {{ ref('stg_outcomes') }} where (metric, outcome) = ('hybrid_and_preference_equity', 'not_reported'))
        and report_id not in (select report_id from {{ ref('stg_other_share_classes') }} where share_class = 'PREF')
)

select * from current_loans
union all
select * from no_hybrids
