with printed as (
    select company_id, report_id, report_period_end, language, period_end, metric, basis, value, step, currency, page
    from {{ ref('stg_reports') }}
    join {{ ref('stg_candidates') }} using (report_id)
    where {{ in_scope('company_id') }} and is_accepted
),

-- Each figure beside the same one as its period's own reports print it: the original, or another language's edition.
pairs as (
    select
        own.company_id, own.report_id, own.metric, own.basis, own.period_end, own.value, own.page,
        other.report_id as other_report_id, other.value as other_value, other.page as other_page,
        case when other.report_period_end = own.report_period_end then 'edition' else 'comparative' end as kind,
        abs(own.value - other.value) <= 0.55 * (own.step + other.step) as agrees,
        own.report_period_end
    from printed as own
    join printed as other using ({{ fact_key() }})
    where other.report_period_end = period_end and other.report_id <> own.report_id
        and other.currency is not distinct from own.currency
        and (other.report_period_end < own.report_period_end or other.language <> own.language)
),

-- A figure per share that a split has restated is no disagreement.
compared as (
    select pairs.* from pairs
    join {{ ref('stg_metrics') }} using (metric)
    where not (unit in ('shares', 'money_per_share') and exists (
        select from {{ ref('int_splits') }} as splits
        where splits.company_id = pairs.company_id and first_report > period_end and first_report <= report_period_end
    ))
),

agreement as (
    select
        report_id,
        count(*) filter (where kind = 'edition') as editions_compared,
        count(*) filter (where kind = 'edition' and agrees) as editions_agreeing,
        count(*) filter (where kind = 'comparative') as comparatives_compared,
        count(*) filter (where kind = 'comparative' and agrees) as comparatives_agreeing,
        jsonb_agg(
            to_jsonb(compared) - '{company_id, agrees, report_period_end}'::text[]
            order by kind desc, metric, period_end, basis, other_report_id
        ) filter (where not agrees) as disagreements
    from compared
    group by report_id
)

select
    company_id, report_id, arithmetic, repeated, single, unresolved,
    coalesce(editions_compared, 0) as editions_compared,
    coalesce(editions_agreeing, 0) as editions_agreeing,
    coalesce(comparatives_compared, 0) as comparatives_compared,
    coalesce(comparatives_agreeing, 0) as comparatives_agreeing,
    coalesce(disagreements, '[]') as disagreements
from {{ ref('int_report_proofs') }}
left join agreement using (report_id)
where {{ in_scope('company_id') }}
