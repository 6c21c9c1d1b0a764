description: One row per move in a price that is as large as a split's, and that no known split explains. `size` is its logarithm.
materialized: table
grain: [company_id, price_date]
dated_by: price_date
unit_tests:
  - name: a halving is a jump within a quarter, and not over years
    every_row: { company_id: a, currency: SEK, is_flagged: false }
    given:
      int_adjusted_prices:
        - { price_date: 2021-11-03, todays_price: 200 }
        - { price_date: 2025-11-03, todays_price: 100 }
        - { price_date: 2025-11-04, todays_price: 75 }
        - { price_date: 2025-11-05, todays_price: 38 }
    expect:
      - { price_date: 2025-11-05, likeliest_on: 2025-11-05 }
