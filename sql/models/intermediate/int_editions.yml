description: One row per filed report, with its rank among its period's editions and the period of the company's report before it.
materialized: table
grain: [company_id, report_id]
unit_tests:
  - name: a later edition goes first, and slides last
    every_row: { company_id: a, report_period_end: 2025-12-31, is_provisional: false, edition: 0 }
    given:
      stg_reports:
        - { report_id: half year, report_period_end: 2025-06-30 }
        - { report_id: year end }
        - { report_id: annual, edition: 2 }
        - { report_id: slides, is_provisional: true }
    expect:
      - { report_id: half year, precedence: 1, period_before: null }
      - { report_id: annual, precedence: 1, period_before: 2025-06-30 }
      - { report_id: year end, precedence: 2, period_before: 2025-06-30 }
      - { report_id: slides, precedence: 3, period_before: 2025-06-30 }
