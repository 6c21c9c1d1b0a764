description: One row per printed quarter or rolling year whose year to date a later edition, such as the annual report, has changed.
materialized: table
grain: [company_id, period_end, metric, basis, report_id]
unit_tests:
  - name: a fourth quarter gives way when the annual report changes the year, if nine months are known
    every_row: { company_id: a, period_end: 2025-12-31, basis: ytd, currency: SEK, origin: reported, step: 1, edition: 0, report_id: q4 }
    given:
      int_printed_figures:
        - { metric: net_profit, value: 266, period_end: 2025-09-30, report_id: q3 }
        - { metric: net_profit, value: 360 }
        - { metric: net_profit, value: 94, basis: quarter }
        - { metric: net_profit, value: 233, edition: 2, report_id: annual, known_from: 2026-03-26 }
        - { metric: earnings_per_share, value: 7 }
        - { metric: earnings_per_share, value: 2, basis: quarter }
        - { metric: earnings_per_share, value: 4, edition: 2, report_id: annual, known_from: 2026-03-26 }
        - { metric: rental_income, value: 820 }
        - { metric: rental_income, value: 208, basis: quarter }
        - { metric: rental_income, value: 820.4, edition: 2, report_id: annual, known_from: 2026-03-26 }
    expect:
      - { metric: net_profit, replaced_on: 2026-03-26 }
      - { metric: earnings_per_share, replaced_on: null }
