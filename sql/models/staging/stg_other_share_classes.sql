select
    report_id,
    period_end,
    case when reason_code in ('of_class_d', 'counts_class_d') then 'D' else 'PREF' end as share_class,
    case when reason_code in ('counts_class_d', 'counts_preference_shares') then value end as shares,
    label,
    page,
    box
from {{ source('raw', 'candidates') }}
where reason_code in ('of_class_d', 'of_preference_shares', 'counts_class_d', 'counts_preference_shares')
