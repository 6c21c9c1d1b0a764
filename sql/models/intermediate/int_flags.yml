description: One row per flagged figure. What is derived from a flagged figure is flagged too.
materialized: table
grain: [company_id, period_end, metric, basis]
