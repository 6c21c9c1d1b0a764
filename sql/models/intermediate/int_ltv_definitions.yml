description: One row per company and period with a printed loan-to-value, and the first of the usual definitions that gives it, if any does.
materialized: table
grain: [company_id, period_end]
unit_tests:
  - name: a printed loan-to-value is tried against the balance sheet
    every_row: { period_end: 2025-09-30, basis: instant, flags: '{}', origin: reported, currency: SEK }
    given:
      metric_facts:
        - { company_id: all assets, metric: ltv, value: 40 }
        - { company_id: all assets, metric: interest_bearing_debt, value: 450 }
        - { company_id: all assets, metric: cash, value: 50 }
        - { company_id: all assets, metric: property_value, value: 800 }
        - { company_id: all assets, metric: total_assets, value: 1000 }
        - { company_id: gross, metric: ltv, value: 56.3 }
        - { company_id: gross, metric: interest_bearing_debt, value: 450 }
        - { company_id: gross, metric: cash, value: 50 }
        - { company_id: gross, metric: property_value, value: 800 }
        - { company_id: gross, metric: total_assets, value: 1000 }
        - { company_id: some loans, metric: ltv, value: 30 }
        - { company_id: some loans, metric: interest_bearing_debt, value: 450 }
        - { company_id: some loans, metric: cash, value: 50 }
        - { company_id: some loans, metric: property_value, value: 800 }
        - { company_id: some loans, metric: total_assets, value: 1000 }
        - { company_id: no debt known, metric: ltv, value: 40 }
        - { company_id: no debt known, metric: property_value, value: 800 }
    expect:
      - { company_id: all assets, definition: net_on_assets, base_to_properties: 1.25, is_tried: true }
      - { company_id: gross, definition: gross_on_properties, base_to_properties: 1, is_tried: true }
      - { company_id: no debt known, definition: null, base_to_properties: null, is_tried: false }
      - { company_id: some loans, definition: null, base_to_properties: null, is_tried: true }
