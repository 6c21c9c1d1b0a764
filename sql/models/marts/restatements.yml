description: One row per figure that a later report prints differently, beyond rounding.
materialized: table
grain: [company_id, period_end, metric, basis]
columns:
  company_id:
    description: The company's stable key.
    tests: [not_null]
  company:
    description: The company's name.
    tests: [not_null]
  period_end:
    description: The last day of the period.
    tests: [not_null]
  metric:
    description: The metric's key.
    tests: [not_null]
  basis:
    description: quarter, ytd (year to date), r12 (rolling twelve months) or instant (a balance).
    tests:
      - not_null
      - accepted_values: [quarter, ytd, r12, instant]
  currency:
    description: The currency of both values.
  original_value:
    description: The figure as first printed.
    tests: [not_null]
  original_report_id:
    description: The report that first printed it.
  original_page:
    description: Its page there.
  restated_value:
    description: The latest figure that differs from it.
    tests: [not_null]
  restated_report_id:
    description: The report that prints the restated figure.
  restated_page:
    description: Its page there.
  restated_in:
    description: The period end of that report.
