select
    company_id, period_end, report_id, rating_id, ordinal, agency,
    case when decision.action in ('set', 'confirm') then decision.rating else own.rating end as rating,
    case when decision.action in ('set', 'confirm') then decision.outlook else own.outlook end as outlook,
    previous_rating, quote, page, box, precedence, decision.correction_id, decision.action,
    -- An edition in which nothing was read hides no other.
    precedence = min(precedence) over (partition by company_id, period_end) as is_preferred
from {{ ref('int_editions') }}
join {{ ref('stg_ratings') }} as own using (report_id)
left join lateral (
    select correction_id, action, rating, outlook from {{ ref('stg_quoted_corrections') }} as decided
    where (decided.report_id, decided.quoted_id) = (own.report_id, own.rating_id)
    order by corrected_at desc
    limit 1
) as decision on true
where {{ in_scope('company_id') }}
