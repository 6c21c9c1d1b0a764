-- severity: warn
-- Flagged figures are for review. They block nothing.
select {{ fact_key() }}
from {{ ref('metric_facts') }}
where {{ in_scope('company_id') }} and flags <> '{}'
