with editions as (
    select * from {{ ref('int_editions') }} where {{ in_scope('company_id') }}
),

printed as (
    select *, case when count(*) over (partition by subject_id) = 1 then subject_id end as sole_subject_id
    from (
        select distinct on (company_id, commitment_id) *
        from editions join {{ ref('stg_commitments') }} using (report_id)
        order by company_id, commitment_id, ordinal
    ) as once
),

-- What a person has settled stays, even if a reread no longer finds it.
kept as (
    select distinct on (company_id, coalesce(sole_subject_id, quoted_id)) *
    from editions join {{ ref('stg_quoted_corrections') }} as decided using (report_id)
    where kind is not null
        and quoted_id not in (select commitment_id from printed)
        and coalesce(sole_subject_id, '') not in (select sole_subject_id from printed where sole_subject_id is not null)
    order by company_id, coalesce(sole_subject_id, quoted_id), corrected_at desc
)

select
    company_id, period_end, report_id, precedence, period_before, commitment_id, sole_subject_id, ordinal,
    kind, metric, measure, low, high, currency, for_period_end, previous, status, qualifier, quote, page, box
from printed
union all
select distinct on (company_id, quoted_id)
    company_id, period_end, report_id, precedence, period_before, quoted_id, sole_subject_id, ordinal,
    kind, metric, measure, low, high, currency, for_period_end, previous, status, qualifier, quote, page, box
from kept
