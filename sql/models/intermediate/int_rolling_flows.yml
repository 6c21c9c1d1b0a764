description: "One row per company, period and additive metric: its last twelve months."
materialized: table
grain: [company_id, period_end, metric]
unit_tests:
  - name: twelve months are four quarters in a row
    every_row: { company_id: a, metric: rental_income, currency: SEK, footing: 0 }
    given:
      int_quarter_flows:
        - { period_end: 2024-09-30, value: 10 }
        - { period_end: 2024-12-31, value: 20 }
        - { period_end: 2025-03-31, value: 30 }
        - { period_end: 2025-06-30, value: 40 }
        - { period_end: 2025-12-31, value: 50 }
    expect:
      - { period_end: 2025-06-30, value: 100 }
  - name: or this year to date and last year, less the same months of it
    every_row: { company_id: a, metric: rental_income, basis: ytd, currency: SEK, footing: 0 }
    given:
      int_chosen_figures:
        - { period_end: 2024-09-30, months: 9, value: 280 }
        - { period_end: 2024-12-31, months: 12, value: 380 }
        - { period_end: 2025-09-30, months: 9, value: 310 }
    expect:
      - { period_end: 2024-12-31, value: 380 }
      - { period_end: 2025-09-30, value: 410 }
