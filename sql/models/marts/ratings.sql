-- The agency's rating in the last earlier period that has one, from the best edition.
with with_last as (
    select own.*, coalesce(own.previous_rating, last.rating) as rating_before, last.outlook as previous_outlook
    from {{ ref('int_ratings') }} as own
    left join lateral (
        select rating, outlook from {{ ref('int_ratings') }} as earlier
        where (earlier.company_id, earlier.agency) = (own.company_id, own.agency) and earlier.period_end < own.period_end
            and earlier.action is distinct from 'not_reported'
        order by period_end desc, precedence
        limit 1
    ) as last on true
    where {{ in_scope('own.company_id') }} and own.action is distinct from 'not_reported'
),

stepped as (
    select *, array_position(scale, rating_before) - array_position(scale, rating) as steps_up
    from with_last
    cross join lateral (
        select string_to_array(case agency
            when 'moodys' then 'Aaa Aa1 Aa2 Aa3 A1 A2 A3 Baa1 Baa2 Baa3 Ba1 Ba2 Ba3 B1 B2 B3 Caa1 Caa2 Caa3 Ca C'
            else 'AAA AA+ AA AA- A+ A A- BBB+ BBB BBB- BB+ BB BB- B+ B B- CCC+ CCC CCC- CC C RD SD D'
        end, ' ') as scale
    ) as best_first
)

select
    companies.company, company_id, period_end, report_id, page, box, agency, rating, outlook, quote,
    rating_before as previous_rating,
    rating_id,
    case when steps_up > 0 then 'raised' when steps_up < 0 then 'lowered' when rating = rating_before then 'unchanged' else 'new' end as status,
    previous_outlook,
    case when action is null then 'reported' else 'corrected' end as origin,
    to_char(period_end, 'YYYY"Q"Q') as quarter,
    is_preferred
from stepped
join {{ ref('stg_companies') }} as companies using (company_id)
