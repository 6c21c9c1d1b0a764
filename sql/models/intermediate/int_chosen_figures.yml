description: "One row per company, period, metric and basis: a correction, else the period's own report, else the
  latest comparative, else the sum of a statement's parts."
materialized: table
grain: [company_id, period_end, metric, basis]
unit_tests:
  - name: a correction beats what is printed, which beats a sum of parts
    every_row: { company_id: a, metric: interest_bearing_debt, basis: instant }
    given:
      int_corrections:
        - { period_end: 2025-03-31, action: set, value: 1 }
      int_ranked_figures:
        - { period_end: 2025-03-31, origin: reported, value: 2 }
        - { period_end: 2025-06-30, origin: reported, value: 3 }
      int_wholes:
        - { period_end: 2025-06-30, value: 4 }
        - { period_end: 2025-09-30, value: 5 }
    expect:
      - { value: 1, origin: corrected }
      - { value: 3, origin: reported }
      - { value: 5, origin: derived }
  - name: what was printed before a split gets its factor
    every_row: { company_id: a, basis: instant, period_end: 2025-03-31, report_period_end: 2025-03-31 }
    given:
      int_ranked_figures:
        - { metric: equity_per_share, value: 400 }
        - { metric: shares_outstanding, value: 1000 }
        - { metric: total_equity, value: 400000 }
        - { metric: equity_per_share, value: 101, period_end: 2025-06-30, report_period_end: 2025-06-30 }
      int_splits:
        - { first_report: 2025-06-30, factor: 4 }
    expect:
      - { value: 400, split_factor: 0.25 }
      - { value: 1000, split_factor: 4 }
      - { value: 400000, split_factor: null }
      - { value: 101, split_factor: null }
