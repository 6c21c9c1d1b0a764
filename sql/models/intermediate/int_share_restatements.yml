description: One row per pair of reports where the later restates the earlier's figures per share by one factor.
materialized: table
grain: [company_id, first_printed, reprinted]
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
      - { company_id: a, ratio: 4 }
  - name: a rights issue's bonus element counts, and an error in equity does not
    every_row: { period_end: 2024-09-30, basis: instant, first_printed: 2024-09-30, reprinted: 2025-09-30, rounding: 0.01 }
    given:
      int_share_counts:
        - { company_id: issue, shares: 50 }
        - { company_id: issue, shares: 100, period_end: 2025-09-30 }
      int_reprints:
        - { company_id: issue, metric: shares_outstanding, original_value: 50, reprinted_value: 50 }
        - { company_id: issue, metric: earnings_per_share, original_value: 6, reprinted_value: 5 }
        - { company_id: issue, metric: ifpm_per_share, original_value: 12, reprinted_value: 10 }
        - { company_id: error, metric: total_equity, original_value: 1100, reprinted_value: 1000 }
        - { company_id: error, metric: equity_per_share, original_value: 110, reprinted_value: 100 }
        - { company_id: error, metric: epra_nrv_per_share, original_value: 132, reprinted_value: 120 }
    expect:
      - { company_id: issue, ratio: 1.2 }
