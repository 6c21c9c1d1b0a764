description: One row per company, period, measure and basis that a seed's formula can work out.
materialized: table
grain: [company_id, period_end, metric, basis]
