select
    report_id, breakdown, split, position, member, is_remainder, from_date, to_date, metric, period_end, basis, months, value, currency,
    tier, proof, page, box, printed, label, total_label, total_value, total_box, tied_to,
    -- A segment stays itself when a word such as "Region" comes or goes, and when its letter case changes.
    case when breakdown = 'segment' then coalesce(nullif(array_to_string(array(
        select word from regexp_split_to_table(plain_member, '[^a-z0-9]+') as word
        where word <> '' and word not like all ({{ words('segment_name_filler') }})
    ), ' '), ''), plain_member) else plain_member end as member_key
from (
    select *, lower(translate(member, 'ÅÄÖÉÜØÆåäöéüøæ–', 'aaoeuoaaaoeuoa-')) as plain_member
    from {{ source('raw', 'breakdown_cells') }}
) as cells
