-- A printed figure has its page and box, and a derived one its inputs.
select {{ fact_key() }}
from {{ ref('metric_facts') }}
where {{ in_scope('company_id') }}
    and case origin
        when 'derived' then derived_from is null
        when 'corrected' then correction_id is null
        else report_id is null or page is null or box is null
    end
