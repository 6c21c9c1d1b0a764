description: One row per split, with how the imported prices stand to it. Those before `unadjusted_before` are as traded, and
  one after `unsure_after` may be on either side of it. `is_assumed` is set where nothing shows whether they are adjusted.
materialized: table
grain: [company_id, first_report]
unit_tests:
  - name: prices that jump by the factor are as traded, and those that run through it or undercut a printed one are adjusted
    every_row: { first_report: 2025-06-30, factor: 4, currency: SEK, report_period_end: 2025-03-31 }
    given:
      int_splits: [{ company_id: jumps }, { company_id: smooth }, { company_id: undercuts }, { company_id: silent }]
      stg_reports: [{ company_id: jumps }, { company_id: smooth }, { company_id: undercuts }, { company_id: silent }]
      metric_facts:
        - { company_id: undercuts, metric: share_price, origin: reported, flags: [], period_end: 2025-03-31, value: 100 }
      stg_share_prices:
        - { company_id: jumps, price_date: 2025-05-20, price: 100 }
        - { company_id: jumps, price_date: 2025-05-21, price: 26 }
        - { company_id: smooth, price_date: 2025-03-28, price: 25 }
        - { company_id: smooth, price_date: 2025-07-01, price: 27 }
        - { company_id: undercuts, price_date: 2025-03-28, price: 25 }
        - { company_id: silent, price_date: 2025-03-28, price: 25 }
    expect:
      - { company_id: jumps, is_adjusted: false, unadjusted_before: 2025-05-21, is_assumed: false }
      - { company_id: smooth, is_adjusted: true, is_assumed: false }
      - { company_id: undercuts, is_adjusted: true, is_assumed: false }
      - { company_id: silent, is_adjusted: false, unadjusted_before: 2025-06-30, unsure_after: 2025-03-31, is_assumed: true }
