description: One row per metric of the catalogue.
columns:
  metric:
    description: The metric's key.
    tests: [unique, not_null]
