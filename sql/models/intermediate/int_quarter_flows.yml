description: "One row per company, quarter and additive metric: as printed, else the difference of two years to date."
materialized: table
grain: [company_id, period_end, metric]
unit_tests:
  - name: a quarter is printed, or else the difference of two years to date
    every_row: { company_id: a, metric: rental_income, basis: ytd, currency: SEK, footing: 0 }
    given:
      int_chosen_figures:
        - { period_end: 2025-03-31, months: 3, value: 95 }
        - { period_end: 2025-06-30, months: 6, value: 200 }
        - { period_end: 2025-09-30, months: 9, value: 310 }
        - { period_end: 2025-09-30, months: 3, value: 111, basis: quarter }
    expect:
      - { period_end: 2025-03-31, value: 95 }
      - { period_end: 2025-06-30, value: 105 }
      - { period_end: 2025-09-30, value: 111 }
  - name: a quarter is withheld across a restatement, and where rent would be negative
    every_row: { company_id: a, metric: rental_income, basis: ytd, currency: SEK }
    given:
      int_chosen_figures:
        - { period_end: 2025-06-30, months: 6, value: 200, footing: 0 }
        - { period_end: 2025-09-30, months: 9, value: 250, footing: 1 }
        - { period_end: 2025-12-31, months: 12, value: 240, footing: 1 }
    expect:
      - { period_end: 2025-09-30, value: null, withheld_code: earlier_ytd_restated }
      - { period_end: 2025-12-31, value: null, withheld_code: ytd_has_fallen }
  - name: nothing is subtracted across currencies, or for a metric that does not add up
    every_row: { company_id: a, basis: ytd, currency: SEK, footing: 0 }
    given:
      int_chosen_figures:
        - { metric: rental_income, period_end: 2025-06-30, months: 6, value: 20, currency: EUR }
        - { metric: rental_income, period_end: 2025-09-30, months: 9, value: 310 }
        - { metric: earnings_per_share, period_end: 2025-06-30, months: 6, value: 2 }
        - { metric: earnings_per_share, period_end: 2025-09-30, months: 9, value: 3 }
    expect: []
