description: One row per company.
columns:
  company_id:
    description: The company's stable key.
    tests: [unique, not_null]
