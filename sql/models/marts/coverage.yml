description: "One row per company and quarter: how many metrics are known, and how."
materialized: table
grain: [company_id, period_end]
dated_by: period_end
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
  reports:
    description: How many reports for this period have been read.
    tests:
      - range:
          min: 0
  metrics_reported:
    description: Metrics from the period's own report.
    tests:
      - range:
          min: 0
  metrics_comparative:
    description: Metrics known only from a later report.
    tests:
      - range:
          min: 0
  metrics_derived:
    description: Metrics known only by derivation.
    tests:
      - range:
          min: 0
  metrics_corrected:
    description: Metrics that an analyst set or confirmed.
    tests:
      - range:
          min: 0
  metrics_unresolved:
    description: Metrics seen in the report without a confident value.
    tests:
      - range:
          min: 0
  metrics_not_reported:
    description: Metrics of which the report shows no trace.
    tests:
      - range:
          min: 0
  metrics_flagged:
    description: Metrics that break an accounting identity.
    tests:
      - range:
          min: 0
