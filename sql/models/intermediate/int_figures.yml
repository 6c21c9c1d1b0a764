description: "One row per company, period, metric and basis: chosen figures and the flows derived from them."
materialized: table
grain: [company_id, period_end, metric, basis]
