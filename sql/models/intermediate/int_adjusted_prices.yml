description: One row per company and day with a price, also on today's number of shares. On a period's last day, the price that
  the report prints comes before an imported one.
materialized: table
grain: [company_id, price_date]
indexes: [[company_id, price_origin]]
dated_by: price_date
unit_tests:
  - name: a price is divided by a split once, and an adjustment for an unknown split is undone
    every_row: { price_date: 2025-03-03, price: 20, first_report: 2025-06-30, factor: 4 }
    given:
      stg_share_prices: [{ company_id: traded }, { company_id: adjusted }, { company_id: earlier }]
      int_price_splits: [{ company_id: traded, unadjusted_before: 2025-05-21 }, { company_id: adjusted, is_adjusted: true }]
      int_price_adjustments: [{ company_id: adjusted }, { company_id: earlier }]
    expect:
      - { company_id: traded, todays_price: 5 }
      - { company_id: adjusted, todays_price: 20 }
      - { company_id: earlier, todays_price: 80 }
