description: One row per company, period and basis, with the inputs of identities side by side.
materialized: table
grain: [company_id, period_end, basis]
