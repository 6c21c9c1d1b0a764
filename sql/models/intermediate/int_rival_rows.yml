description: One row per printed row whose figure for the report's own period is not the chosen one. It measures something else,
  so its earlier periods are no history of the metric. The reader doubts most such comparatives itself. This serves the reports that
  an earlier reader stored and that are not yet read again, and the rows that the reader spares, such as a statement's.
materialized: table
grain: [company_id, report_id, metric, basis, page, label, top]
unit_tests:
  - name: a row that differs from the chosen figure by more than rounding is a rival
    every_row: { company_id: a, report_id: r, metric: ltv, basis: instant, period_end: 2025-12-31, step: 0.1, box: [0, 10, 5, 15] }
    given:
      stg_reports: [{ report_period_end: 2025-12-31 }]
      stg_candidates:
        - { page: 1, label: LTV, value: 40.0, is_accepted: true }
        - { page: 2, label: LTV, value: 40.1, is_accepted: false, reason_code: rival_is_better }
        - { page: 3, label: Property LTV, value: 46.0, is_accepted: false, reason_code: plainer_measure_printed }
    expect:
      - { page: 3 }
