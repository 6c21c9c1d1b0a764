description: The standing decisions about the group's figures whose grounds have changed since they were made.
materialized: table
grain: [company_id, period_end, metric, basis]
