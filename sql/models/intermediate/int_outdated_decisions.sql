with in_force as (
    select * from {{ ref('stg_corrections') }}
    where {{ in_scope('company_id') }} and undone_at is null and not is_replaced
),

standing as (
    select distinct on ({{ fact_key() }}) * from in_force
    order by {{ fact_key() }}, corrected_at desc
),

inputs as (
    select correction_id, corrected_at, company_id, input.*
    from standing, jsonb_to_recordset(rested_on - 0)
        as input (period_end date, metric text, basis text, value numeric, used numeric, given_by uuid)
),

readings as materialized (
    select * from {{ ref('int_readings') }}
    where {{ in_scope('company_id') }} and company_id = any (array(select distinct company_id from standing))
        and metric = any (array(select metric from standing union select metric from inputs))
),

-- Rounding is no change, and neither is a report that has come to say what was decided.
own_figure_changed as (
    select correction_id
    from standing
    left join readings using ({{ fact_key() }})
    where not coalesce(abs(readings.value - standing.value) <= readings.step / 2, readings.value is not distinct from standing.value)
        and (action <> 'pick' or readings.value is not null)
        and case
            -- A decision with no record of its grounds is outdated only by a figure that was first loaded after it.
            when rested_on is null then corrected_at < (
                select min(created_at) from {{ source('raw', 'reports') }} as reports
                where reports.company_id = standing.company_id and (id = readings.report_id or exists (
                    select from {{ ref('stg_candidates') }} as earlier
                    where (earlier.report_id, earlier.period_end, earlier.metric, earlier.basis, earlier.value)
                        = (reports.id, standing.period_end, standing.metric, standing.basis, readings.value) and is_accepted
                )) and readings.value is not null
            )
            else not coalesce(
                abs(readings.value - (rested_on -> 0 ->> 'value')::numeric)
                    <= greatest(readings.step, (rested_on -> 0 ->> 'step')::numeric) / 2,
                readings.value is not distinct from (rested_on -> 0 ->> 'value')::numeric
            )
        end
),

input_changed as (
    select inputs.correction_id
    from inputs
    left join readings using ({{ fact_key() }})
    left join standing as decided using ({{ fact_key() }})
    where (readings.value is distinct from inputs.value and readings.value is distinct from used)
        or (decided.corrected_at > inputs.corrected_at and decided.value is distinct from used)
        or (given_by is not null and given_by not in (select correction_id from in_force))
)

select
    {{ fact_key() }}, correction_id, readings.label, readings.printed,
    -- What was taken from a report gives way to what the reports say now. A person's own word stands until they change it.
    standing.report_id is not null or derived_from is not null as has_lapsed
from standing
left join readings using ({{ fact_key() }})
where correction_id in (select * from own_figure_changed union select * from input_changed)
