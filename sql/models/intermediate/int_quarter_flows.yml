description: "One row per company, quarter and additive metric: as printed, else the difference of two years to date."
materialized: table
grain: [company_id, period_end, metric]
unit_tests:
  - name: a quarter is printed, or else the difference of two years to date
    every_row: { company_id: a, metric: rental_income, currency: SEK, step: 1 }
    given:
      int_chosen_figures:
        - { period_end: 2025-03-31, months: 3, value: 95, basis: ytd }
        - { period_end: 2025-09-30, months: 3, value: 111, basis: quarter }
      int_ytd_differences:
        - { period_end: 2025-06-30, value: 105 }
        - { period_end: 2025-09-30, value: 110 }
    expect:
      - { period_end: 2025-03-31, value: 95 }
      - { period_end: 2025-06-30, value: 105 }
      - { period_end: 2025-09-30, value: 111 }
  - name: no flow of a quarter is derived when rent shows a restatement, in any of three ways
    every_row: { company_id: a, metric: rental_income, currency: SEK, step: 1, value: 50 }
    given:
      int_chosen_figures:
        - { period_end: 2025-06-30, basis: quarter, value: 80 }
      int_new_footings:
        - { first_report: 2025-09-30 }
      int_ytd_differences:
        - { period_end: 2025-06-30 }
        - { period_end: 2025-06-30, metric: net_profit }
        - { period_end: 2025-09-30, is_restated: true }
        - { period_end: 2025-09-30, metric: net_profit, first_printed_for: 2025-06-30, last_printed_for: 2025-09-30 }
        - { period_end: 2025-12-31, has_fallen: true }
        - { period_end: 2025-12-31, metric: net_profit }
    expect:
      - { period_end: 2025-06-30, value: 80 }
      - { period_end: 2025-06-30, withheld_code: other_flow_restated }
      - { period_end: 2025-09-30, withheld_code: earlier_ytd_restated }
      - { period_end: 2025-09-30, withheld_code: other_flow_restated }
      - { period_end: 2025-12-31, withheld_code: ytd_has_fallen }
      - { period_end: 2025-12-31, withheld_code: other_flow_restated }
