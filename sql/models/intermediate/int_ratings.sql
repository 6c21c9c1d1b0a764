with editions as (
    select * from {{ ref('int_editions') }} where {{ in_scope('company_id') }}
),

-- A decision holds the whole rating, which so stays whatever a reread finds.
standing as (
    select distinct on (company_id, rating_id) *
    from editions
    join (
        select
            report_id, rating_id, ordinal, agency, rating, outlook, previous_rating, quote, page, box,
            null::uuid as correction_id, null::text as action, null::timestamptz as corrected_at
        from {{ ref('stg_ratings') }}
        union all
        select report_id, quoted_id, ordinal, agency, rating, outlook, previous_rating, quote, page, box, correction_id, action, corrected_at
        from {{ ref('stg_quoted_corrections') }}
        where agency is not null
    ) as both_kinds using (report_id)
    order by company_id, rating_id, corrected_at desc nulls last
)

select
    company_id, period_end, report_id, rating_id, ordinal, agency, rating, outlook, previous_rating, quote, page, box,
    precedence, correction_id, action,
    -- An edition in which nothing was read hides no other.
    precedence = min(precedence) over (partition by company_id, period_end) as is_preferred
from standing
