-- Neither half of the union has a condition of its own. One would make a join read every report's rows.
select * from (
    select
        report_id,
        metric,
        basis,
        period_end,
        months,
        value,
        step,
        currency,
        page,
        box,
        label,
        printed,
        tier,
        confidence,
        proof,
        definition,
        citation,
        accepted as is_accepted,
        reason_code,
        reason_params,
        reason as reason_text,
        form,
        ordinal
    from {{ source('raw', 'candidates') }}

    union all

    select
        report_id, metric, basis, period_end, months, value, step, currency, page, box, label, printed,
        case reason_code when 'series_named_by_model' then 'naming' else 'layout' end,
        'medium', proof, null, null, true, reason_code, null, reason, 'table', -1
    from {{ source('raw', 'named_figures') }}
) as both_kinds
-- A row that a model has named gives its figures through its series, whose name a person can take away.
-- Those figures are the second half's, whose ordinal is -1.
where not (tier = 'naming' and is_accepted and ordinal >= 0)
