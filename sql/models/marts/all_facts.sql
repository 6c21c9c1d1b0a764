-- Each kind has the same columns, in this order: context, value, evidence, doubts, and a member's place in its table.
with of_groups as not materialized (
    select
        fact_id, 'group' as kind, company_id, facts.company, metric, basis, period_start, period_end, quarter, months, null::date as price_date,
        value, split_adjusted_value, facts.currency, comparative_value, comparative_source, derived_yoy_change, derived_yoy_change_pct,
        origin, proof, report_id, report, page, box, label, printed, tier, confidence, definition, citation, correction_id, derived_from,
        published_on, known_from,
        flags, flag_codes, restated_value, restated_in, null::text as note_code, null::text as missing_code,
        null::text as breakdown, null::int as split, null::text as member, null::text as member_key, null::int as position,
        null::boolean as is_remainder, null::date as from_date, null::date as to_date,
        null::text as total_label, null::numeric as total_value, null::float8[] as total_box, null::text as tied_to
    from {{ ref('metric_facts') }} as facts
    left join {{ ref('restatements') }} using ({{ fact_key() }})
),

of_credit as not materialized (
    select
        {{ fact_id('own.company_id', 'own.period_end', 'metric', "'instant'") }}, 'group', own.company_id, own.company, metric, 'instant',
        null::date, own.period_end, own.quarter, null::int, null::date,
        value, value, case when has_currency then own.currency end, comparative, null::jsonb,
        value - comparative, round(100 * (value - comparative) / nullif(abs(comparative), 0), 1),
        'derived', null, null, null, null::int, null::float8[], null, null, null, null, null, null, null::uuid, own.derived_from -> metric,
        null::date, null::date,
        '{}'::text[], '{}'::text[], null::numeric, null::date, null, own.missing_codes ->> metric,
        null, null::int, null, null, null::int, null::boolean, null::date, null::date, null, null::numeric, null::float8[], null
    from {{ ref('credit_profile') }} as own
    left join {{ ref('credit_profile') }} as earlier
        on earlier.company_id = own.company_id and earlier.period_end = {{ months_before('own.period_end', 12) }}
    cross join lateral ({{ measure_rows('credit_profile', 'own', 'earlier') }}) as measures (metric, has_currency, value, last_year)
    cross join lateral (select case when not has_currency or own.currency = earlier.currency then last_year end as comparative) as alike
    where value is not null or own.missing_codes ? metric
),

-- A printed price is a fact of the group, so only an imported one has a row here.
of_prices as not materialized (
    select
        {{ fact_id('company_id', 'price_date', 'metric', "'price'") }}, 'price', company_id, company, metric, 'instant',
        null::date, coalesce(period_end, price_date), to_char(coalesce(period_end, price_date), 'YYYY"Q"Q'), null::int, price_date,
        value, case metric when 'share_price' then split_adjusted_price else value end, case when has_currency then currency end,
        null::numeric, null::jsonb, null::numeric, null::numeric,
        case metric when 'share_price' then 'reported' else 'derived' end, null, null, null, null::int, null::float8[],
        'Share price ' || to_char(price_date, 'YYYY-MM-DD'), trim_scale(share_price) || ' ' || currency, null, null, null, null, null::uuid,
        derived_from -> metric, null::date, price_date,
        '{}'::text[], '{}'::text[], null::numeric, null::date,
        case when metric = 'market_cap' and has_other_classes then 'ordinary_shares_only' end, missing_codes ->> metric,
        null, null::int, null, null, null::int, null::boolean, null::date, null::date, null, null::numeric, null::float8[], null
    from {{ ref('valuation') }} as own
    cross join lateral ({{ measure_rows('valuation', 'own') }}, ('share_price', true, own.share_price)) as measures (metric, has_currency, value)
    where metric <> 'share_price' or price_origin = 'imported'
),

of_members as not materialized (
    select
        fact_id, 'member', company_id, company, metric, basis, {{ months_before('period_end', 'months') }} + 1, period_end, quarter, months, null::date,
        value, value, currency, comparative_value, null::jsonb,
        derived_yoy_change, round(100 * derived_yoy_change / nullif(abs(comparative_value), 0), 1),
        origin, proof, report_id, report, page, box, label, printed, null, null, null, null, correction_id, null::jsonb,
        (select published_on from {{ ref('stg_reports') }} where report_id = own.report_id),
        (select known_from from {{ ref('stg_reports') }} where report_id = own.report_id),
        flags, '{}'::text[], null::numeric, null::date, null, null,
        breakdown, split, member, member_key, position, is_remainder, from_date, to_date, total_label, total_value, total_box, tied_to
    from {{ ref('breakdown_facts') }} as own
)

table of_groups union all table of_credit union all table of_prices union all table of_members
