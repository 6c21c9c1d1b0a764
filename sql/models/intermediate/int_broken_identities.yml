description: One row per figure that breaks an accounting identity.
materialized: table
grain: [company_id, period_end, metric, basis]
unit_tests:
  - name: a ratio may differ a little from its parts, but not much
    every_row: { period_end: 2025-09-30, basis: instant, currency: SEK, assets: 100 }
    given:
      int_period_figures:
        - { company_id: near, equity: 40, equity_ratio: 41 }
        - { company_id: far, equity: 40, equity_ratio: 50 }
        - { company_id: over, equity: 140 }
    expect:
      - { company_id: far, metric: equity_ratio, flag_codes: [equity_ratio_is_off] }
      - { company_id: over, metric: total_equity, flag_codes: [equity_exceeds_assets] }
  - name: the quarters must add up to the year to date
    every_row: { company_id: a, metric: rental_income, currency: SEK, footing: 0 }
    given:
      int_quarter_flows:
        - { period_end: 2025-03-31, value: 100 }
        - { period_end: 2025-06-30, value: 100 }
        - { period_end: 2025-09-30, value: 100 }
      int_chosen_figures:
        - { period_end: 2025-06-30, basis: ytd, months: 6, value: 201 }
        - { period_end: 2025-09-30, basis: ytd, months: 9, value: 350 }
    expect:
      - { period_end: 2025-09-30, flags: [the quarters do not add up to it] }
