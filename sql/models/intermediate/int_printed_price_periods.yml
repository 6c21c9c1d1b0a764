description: One row per period whose figures meet a price that a report prints, and that price's currency.
materialized: table
grain: [company_id, period_end, currency]
dated_by: period_end
unit_tests:
  - name: a printed price meets the latest figures under fifteen months old
    every_row: { company_id: a, currency: SEK, price_origin: printed }
    given:
      int_valuation_figures: [{ period_end: 2023-03-31 }, { period_end: 2023-06-30 }, { period_end: 2023-12-31 }]
      int_adjusted_prices:
        - { price_date: 2023-09-30 }
        - { price_date: 2024-01-02, price_origin: imported }
        - { price_date: 2025-06-30 }
    expect:
      - { period_end: 2023-06-30, currency: SEK }
