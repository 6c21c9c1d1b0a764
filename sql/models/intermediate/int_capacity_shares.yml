description: One row per company and period whose table of earnings capacity counts other shares than the period's, as after a new issue.
  `share_ratio` is its number over the period's.
materialized: table
grain: [company_id, period_end]
unit_tests:
  - name: only another number beside the earnings capacity counts
    every_row: { period_end: 2025-09-30, page: 5, metric: shares_outstanding, reason_code: scope_forecast }
    given:
      int_chosen_figures:
        - { company_id: issued, report_id: a, metric: capacity_income_from_property_management, value: 900 }
        - { company_id: issued, value: 100 }
        - { company_id: rounded, report_id: b, metric: capacity_income_from_property_management, value: 900 }
        - { company_id: rounded, value: 100.4 }
      stg_candidates:
        - { report_id: a, value: 120 }
        - { report_id: b, value: 100 }
        - { report_id: b, value: 150, page: 9 }
    expect:
      - { company_id: issued, share_ratio: 1.2 }
