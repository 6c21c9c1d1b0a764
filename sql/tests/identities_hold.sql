-- severity: warn
-- Flagged figures are for review. They block nothing.
select company_id, period_end, metric, basis
from {{ ref('metric_facts') }}
where {{ in_scope('company_id') }} and flags <> '{}'
