description: "One row per company, quarter and additive metric: as printed, else the difference of two years to date."
materialized: table
grain: [company_id, period_end, metric]
