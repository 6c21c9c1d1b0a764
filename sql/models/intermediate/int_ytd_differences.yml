description: "One row per company, quarter and additive metric with two years to date in a row: their difference, and what speaks against it."
materialized: table
grain: [company_id, period_end, metric]
unit_tests:
  - name: two years to date may lie across a restatement, or rent may have fallen
    every_row: { company_id: a, metric: rental_income, basis: ytd, currency: SEK }
    given:
      int_chosen_figures:
        - { period_end: 2025-03-31, months: 3, value: 95, comparative_value: 90, footing: 0 }
        - { period_end: 2025-06-30, months: 6, value: 200, comparative_value: 182, footing: 0 }
        - { period_end: 2025-09-30, months: 9, value: 250, footing: 1 }
        - { period_end: 2025-12-31, months: 12, value: 240, footing: 1 }
    expect:
      - { value: 105, comparative_value: 92, is_restated: false, has_fallen: false }
      - { value: 50, is_restated: true, has_fallen: false }
      - { value: -10, is_restated: false, has_fallen: true }
  - name: nothing is subtracted across currencies, or for a metric that does not add up
    every_row: { company_id: a, basis: ytd, currency: SEK, footing: 0 }
    given:
      int_chosen_figures:
        - { metric: rental_income, period_end: 2025-06-30, months: 6, value: 20, currency: EUR }
        - { metric: rental_income, period_end: 2025-09-30, months: 9, value: 310 }
        - { metric: earnings_per_share, period_end: 2025-06-30, months: 6, value: 2 }
        - { metric: earnings_per_share, period_end: 2025-09-30, months: 9, value: 3 }
    expect: []
