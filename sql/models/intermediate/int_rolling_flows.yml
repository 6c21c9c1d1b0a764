description: "One row per company, period and additive metric: its last twelve months."
materialized: table
grain: [company_id, period_end, metric]
