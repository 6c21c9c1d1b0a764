select inputs.*, measures.*, {{ formula_sources('valuation') }} as derived_from, gaps.missing_codes
from {{ ref('int_price_inputs') }} as inputs
cross join lateral (select {{ formula_values('valuation') }} offset 0) as measures
cross join lateral (select {{ formula_gaps('valuation', 'no_rate_that_day', 'withheld_code') }} as missing_codes offset 0) as gaps
