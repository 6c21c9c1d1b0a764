description: One row per figure that breaks an accounting identity.
materialized: table
grain: [company_id, period_end, metric, basis]
