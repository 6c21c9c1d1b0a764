description: One row per quarter that could have been derived from two years to date, had they been on one footing.
columns:
  company_id:
    description: The company's stable key.
  company:
    description: The company's name.
  period_end:
    description: The last day of the quarter.
  metric:
    description: The metric's key.
  reason:
    description: Why it is left missing.
  reason_code:
    description: The reason's code, which stays the same when its words change.
