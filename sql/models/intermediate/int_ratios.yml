description: One row per company, period, derived ratio and basis.
materialized: table
grain: [company_id, period_end, metric, basis]
