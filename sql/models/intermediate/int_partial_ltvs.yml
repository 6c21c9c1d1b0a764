description: The periods whose printed loan-to-value covers only some of the debt.
materialized: table
grain: [company_id, period_end]
unit_tests:
  - name: a loan-to-value that fits neither the properties nor all assets is partial
    every_row: { period_end: 2025-09-30, basis: instant, flags: '{}', currency: SEK }
    given:
      metric_facts:
        - { company_id: some loans, metric: ltv, value: 30 }
        - { company_id: some loans, metric: interest_bearing_debt, value: 450 }
        - { company_id: some loans, metric: property_value, value: 200 }
        - { company_id: some loans, metric: total_assets, value: 1000 }
        - { company_id: all assets, metric: ltv, value: 45 }
        - { company_id: all assets, metric: interest_bearing_debt, value: 450 }
        - { company_id: all assets, metric: property_value, value: 200 }
        - { company_id: all assets, metric: total_assets, value: 1000 }
    expect:
      - { company_id: some loans }
