description: One row per company and day with a price, with the figures that it meets, or why it is set against none.
materialized: table
grain: [company_id, price_date]
dated_by: price_date
unit_tests:
  - name: an imported price meets what was public and under fifteen months old, and a printed one its own report
    every_row: { company_id: a, currency: SEK, price: 80, todays_price: 80, price_origin: imported }
    given:
      int_valuation_figures:
        - { period_end: 2023-06-30, known_from: 2023-07-14 }
        - { period_end: 2023-09-30, known_from: 2023-10-24 }
      int_adjusted_prices:
        - { price_date: 2023-07-13 }
        - { price_date: 2023-09-30, price_origin: printed }
        - { price_date: 2023-10-23 }
        - { price_date: 2023-10-24 }
        - { price_date: 2025-01-02 }
    expect:
      - { price_date: 2023-07-13 }
      - { price_date: 2023-09-30, period_end: 2023-09-30 }
      - { price_date: 2023-10-23, period_end: 2023-06-30 }
      - { price_date: 2023-10-24, period_end: 2023-09-30 }
      - { price_date: 2025-01-02 }
