description: One row per figure and later report that prints it again, beside its first printing.
materialized: table
indexes:
  - [company_id, period_end, metric, basis]
