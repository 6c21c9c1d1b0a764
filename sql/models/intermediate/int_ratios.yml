description: One row per company, period, measure and basis that a seed's formula can work out.
materialized: table
grain: [company_id, period_end, metric, basis]
unit_tests:
  - name: a printed full year stands for its rolling twelve months
    every_row: { company_id: a, period_end: 2025-12-31, basis: r12, months: 12 }
    given:
      int_figures:
        - { metric: rental_income, value: 100, currency: SEK }
        - { metric: net_operating_income, value: 68, currency: SEK }
        - { metric: surplus_ratio, basis: ytd, value: 69.1 }
    where: metric = 'surplus_ratio'
    expect:
      - { basis: r12, value: 69.1 }
  - name: a flow is set against the closing balance, and names its inputs
    every_row: { company_id: a, period_end: 2025-09-30, currency: SEK }
    given:
      int_figures:
        - { metric: property_value_change, basis: ytd, months: 9, value: 20 }
        - { metric: property_value, basis: instant, value: 1020 }
    where: metric = 'property_value_change_pct'
    expect:
      - basis: ytd
        months: 9
        value: 2
        currency: null
        inputs:
          - { metric: property_value_change, basis: ytd, period_end: 2025-09-30 }
          - { metric: property_value, basis: instant, period_end: 2025-09-30 }
  - name: every input must be known and in one currency, and a divisor above zero
    every_row: { period_end: 2025-09-30, basis: quarter, months: 3, currency: SEK }
    given:
      int_figures:
        - { company_id: whole, metric: net_operating_income, value: 2 }
        - { company_id: whole, metric: rental_income, value: 3 }
        - { company_id: half, metric: rental_income, value: 3 }
        - { company_id: mixed, metric: net_operating_income, value: 2, currency: EUR }
        - { company_id: mixed, metric: rental_income, value: 3 }
        - { company_id: idle, metric: net_operating_income, value: -2 }
        - { company_id: idle, metric: rental_income, value: 0 }
    where: metric = 'surplus_ratio'
    expect:
      - { company_id: whole, value: 66.7 }
  - name: a figure per share follows its inputs through a split, and mixes no share counts
    every_row: { period_end: 2025-03-31, basis: instant, currency: SEK }
    given:
      int_figures:
        - { company_id: a, metric: equity_per_share, value: 80 }
        - { company_id: a, metric: deferred_tax_liability, value: 100 }
        - { company_id: a, metric: net_derivatives, value: 20 }
        - { company_id: a, metric: shares_outstanding, value: 10, currency: null }
        - { company_id: b, metric: equity_per_share, value: 80 }
        - { company_id: b, metric: deferred_tax_liability, value: 100 }
        - { company_id: b, metric: net_derivatives, value: 20 }
        - { company_id: b, metric: shares_outstanding, value: 40, currency: null }
      int_chosen_figures:
        - { company_id: a, metric: equity_per_share, split_factor: 0.25 }
        - { company_id: a, metric: shares_outstanding, split_factor: 4 }
        - { company_id: b, metric: equity_per_share, split_factor: 0.25 }
    where: metric = 'epra_nrv_per_share'
    expect:
      - { company_id: a, value: 92, currency: SEK, split_factor: 0.25 }
  - name: a figure outside its metric's range is not given
    every_row: { period_end: 2025-09-30, basis: quarter, months: 3, currency: SEK }
    given:
      int_figures:
        - { company_id: net leases, metric: net_operating_income, value: 50 }
        - { company_id: net leases, metric: rental_income, value: 50 }
        - { company_id: two trades, metric: net_operating_income, value: 60 }
        - { company_id: two trades, metric: rental_income, value: 50 }
    where: metric = 'surplus_ratio'
    expect:
      - { company_id: net leases, value: 100 }
  - name: net debt is not set against properties that are only a part of what it finances
    every_row: { period_end: 2025-09-30, basis: instant, currency: SEK }
    given:
      int_figures:
        - { company_id: much cash, metric: interest_bearing_debt, value: 700 }
        - { company_id: much cash, metric: cash, value: 350 }
        - { company_id: much cash, metric: property_value, value: 700 }
        - { company_id: much cash, metric: total_assets, value: 1100 }
        - { company_id: shareholdings, metric: interest_bearing_debt, value: 500 }
        - { company_id: shareholdings, metric: cash, value: 20 }
        - { company_id: shareholdings, metric: property_value, value: 300 }
        - { company_id: shareholdings, metric: total_assets, value: 1000 }
    where: metric = 'net_debt_to_property_value_pct'
    expect:
      - { company_id: much cash, value: 50 }
