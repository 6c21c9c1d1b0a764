description: "One row per company, period, metric and basis: a correction, else the period's own report, else the
  latest comparative, else the sum of a statement's parts."
materialized: table
grain: [company_id, period_end, metric, basis]
unit_tests:
  - name: a period's own report beats a comparative, and its later edition the earlier
    every_row: { company_id: a, period_end: 2024-12-31, metric: ltv, basis: instant, report_period_end: 2024-12-31, origin: reported, edition: 0 }
    given:
      int_printed_figures:
        - { value: 50 }
        - { value: 51, edition: 2 }
        - { value: 52, origin: comparative, report_period_end: 2025-12-31, edition: 2 }
    expect:
      - { value: 51, origin: reported }
  - name: a correction beats what is printed, which beats a sum of parts
    every_row: { company_id: a, metric: interest_bearing_debt, basis: instant }
    given:
      int_corrections:
        - { period_end: 2025-03-31, action: set, value: 1 }
      int_printed_figures:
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
      int_printed_figures:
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
