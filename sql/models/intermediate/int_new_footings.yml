description: One row per flow and report that begins to restate it, or to set discontinued operations apart. Figures from before and after are not added or subtracted.
materialized: table
grain: [company_id, metric, first_report]
unit_tests:
  - name: a new footing starts with the first report that restates by more than rounding
    every_row: { company_id: a, metric: rental_income, original_value: 100, rounding: 1 }
    given:
      int_reprints:
        - { reprinted: 2025-03-31, reprinted_value: 101 }
        - { reprinted: 2025-06-30, reprinted_value: 80 }
        - { reprinted: 2025-09-30, reprinted_value: 80 }
    expect:
      - { first_report: 2025-06-30 }
  - name: a new footing starts where a discontinued row first appears
    every_row: { company_id: a, is_provisional: false }
    where: metric in ('rental_income', 'net_profit')
    given:
      stg_reports:
        - { report_period_end: 2025-06-30, has_discontinued: false }
        - { report_period_end: 2025-09-30, has_discontinued: true }
        - { report_period_end: 2025-12-31, has_discontinued: true }
    expect:
      - { metric: rental_income, first_report: 2025-09-30 }
