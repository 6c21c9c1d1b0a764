with facts as (
    select * from {{ ref('int_valuation_facts') }}
    where {{ in_scope('company_id') }}
),

-- Companies define net debt differently, so a company's own is used only for want of its parts.
net_debts as (
    select distinct on (company_id, period_end) *
    from (
        select
            company_id, period_end, sum(case metric when 'cash' then -value else value end) as value, min(currency) as currency,
            max(known_from) as known_from, jsonb_agg(sources -> 0 order by metric desc) as sources, 1 as preference
        from facts
        where metric in ('interest_bearing_debt', 'cash') and is_usable
        group by company_id, period_end
        having count(*) = 2 and min(currency) = max(currency)
        union all
        select company_id, period_end, value, currency, known_from, sources, 2 from facts where metric = 'net_debt' and is_usable
    ) as both_ways
    order by company_id, period_end, preference
),

periods as (
    select
        company_id, period_end,
        debt.value as net_debt, debt.currency, debt.sources as debt_sources,
        book.value as book_value, book.sources as book_sources, greatest(debt.known_from, book.known_from, minority.known_from) as known_from,
        case when minority.value is null then other.minority_row when minority.is_usable and minority.currency = debt.currency then minority.value end as minorities,
        minority.value is not null or other.minority_row_sources is not null as has_minorities,
        coalesce(minority.sources, other.minority_row_sources) as minority_sources,
        coalesce(book.is_usable and book.currency = debt.currency, false) as has_book_value,
        -- A figure that an analyst has set has no label, and is the whole of the metric. A nil leaves preference shares to their price.
        coalesce(book.value > 0, false) and coalesce(book.label ~* 'prefer', true) as book_has_preference,
        book.label ~* 'prefer' as book_names_preference,
        other.*,
        other.class_d is not null or array_to_string(tickers, ' ,') ~ '[ -]D( ,|$)' as has_class_d,
        other.preference is not null or array_to_string(tickers, ' ,') ~ '[ -]PREF' as has_preference
    from (select distinct company_id, period_end from facts) as all_periods
    join {{ ref('stg_companies') }} using (company_id)
    left join net_debts as debt using (company_id, period_end)
    left join (select * from facts where metric = 'hybrid_and_preference_equity') as book using (company_id, period_end)
    left join (select * from facts where metric = 'non_controlling_interests') as minority using (company_id, period_end)
    cross join lateral (
        select
            max(value) filter (where kind = 'D') as class_d_shares,
            max(value) filter (where kind = 'PREF') as preference_shares,
            max(value) filter (where kind = 'minorities' and currency = debt.currency) as minority_row,
            jsonb_object_agg(kind, sources) -> 'D' as class_d,
            jsonb_object_agg(kind, sources) -> 'PREF' as preference,
            jsonb_object_agg(kind, sources) -> 'minorities' as minority_row_sources,
            coalesce(bool_or(kind = 'hybrid'), false) as has_hybrids,
            coalesce(bool_or(kind = 'no_hybrid'), false) as is_redeemed
        from {{ ref('int_other_capital') }} as capital
        where (capital.company_id, capital.period_end) = (all_periods.company_id, all_periods.period_end)
    ) as other
),

judged as (
    select
        *,
        has_preference and not book_has_preference as needs_preference_price,
        case
            when net_debt is null then {{ reason_code('no_net_debt') }}
            when ((has_hybrids and not is_redeemed) or book_value is not null) and not has_book_value then {{ reason_code('hybrids_unknown') }}
            when has_minorities and minorities is null then {{ reason_code('minorities_unknown') }}
            when has_class_d and class_d_shares is null then {{ reason_code('class_d_unknown') }}
            when has_preference and not book_has_preference and preference_shares is null then {{ reason_code('preference_shares_unknown') }}
        end as withheld_code
    from periods
)

select
    company_id, period_end, currency, known_from, {{ reason_words() }} ->> withheld_code as withheld_because, class_d_shares,
    case when withheld_code is null then net_debt + coalesce(book_value, 0) + coalesce(minorities, 0) end as value,
    case when needs_preference_price then preference_shares end as preference_shares,
    has_class_d or has_preference or coalesce(book_value > 0 and book_names_preference, false) as has_other_classes,
    has_class_d or has_preference or coalesce(book_value > 0, has_hybrids) as has_other_holders,
    debt_sources || coalesce(book_sources, '[]') || coalesce(minority_sources, '[]') || coalesce(class_d, '[]')
        || case when needs_preference_price then coalesce(preference, '[]') else '[]' end as sources,
    withheld_code
from judged
