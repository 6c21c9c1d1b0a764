description: One row per company and quarter, with a column per metric in base units. A flow is the quarter's own figure.
materialized: table
grain: [company_id, period_end]
dated_by: period_end
columns:
  company:
    description: The company's name.
    tests: [not_null]
  period_end:
    description: The last day of the period.
    tests: [not_null]
  quarter:
    description: The calendar quarter that the period ends in, as 2025Q3.
  currency:
    description: The currency of every total amount in the row.
  per_share_currency:
    description: The currency of every amount per share in the row.
  derived_metrics:
    description: The metrics in this row that were computed, not printed.
  comparative_metrics:
    description: The metrics in this row that come from a later report's comparative column.
  corrected_metrics:
    description: The metrics in this row that an analyst set or confirmed.
  flagged_metrics:
    description: The metrics in this row that have a flag.
  company_id:
    description: The company's stable key.
    tests: [not_null]
