description: One row per split or bonus issue, with the first report after it and the new shares for each old one.
materialized: table
grain: [company_id, first_report]
unit_tests:
  - name: a split restates every figure per share alike, and a correction only one
    every_row: { first_printed: 2024-09-30, reprinted: 2025-09-30, rounding: 0.01 }
    given:
      int_reprints:
        - { company_id: a, metric: equity_per_share, original_value: 400, reprinted_value: 100 }
        - { company_id: a, metric: earnings_per_share, original_value: 8, reprinted_value: 2 }
        - { company_id: b, metric: equity_per_share, original_value: 400, reprinted_value: 100 }
        - { company_id: b, metric: earnings_per_share, original_value: 8, reprinted_value: 8 }
    expect:
      - { company_id: a, first_report: 2025-09-30, factor: 4 }
