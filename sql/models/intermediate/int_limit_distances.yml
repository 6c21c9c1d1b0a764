description: One row per limit on loan-to-value, the equity ratio or interest coverage, with the fall in values or rise in rates that reaches it.
materialized: table
grain: [company_id, commitment_id]
unit_tests:
  - name: a limit is reached by the company's own ratio, where its definition is known
    every_row: { company_id: a, period_end: 2025-06-30, kind: covenant, measure: level, flags: '{}', is_outcome_flagged: false }
    given:
      int_commitments:
        - { commitment_id: ltv, metric: ltv, high: 50 }
        - { commitment_id: some loans, metric: ltv, high: 50, company_id: b }
        - { commitment_id: sub-group, metric: ltv, high: 50, qualifier: the borrowers }
        - { commitment_id: equity, metric: equity_ratio, low: 25 }
        - { commitment_id: adjusted equity, metric: equity_ratio, low: 25 }
        - { commitment_id: cover, metric: interest_coverage, low: 1.5 }
        - { commitment_id: no rate, metric: interest_coverage, low: 1.5, company_id: b }
      int_commitment_outcomes:
        - { commitment_id: ltv, outcome: 40 }
        - { commitment_id: some loans, outcome: 40, company_id: b }
        - { commitment_id: sub-group, outcome: 40 }
        - { commitment_id: equity, outcome: 40 }
        - { commitment_id: adjusted equity, outcome: 46 }
        - { commitment_id: cover, outcome: 2.4 }
        - { commitment_id: no rate, outcome: 2.4, company_id: b }
      int_ltv_definitions:
        - { base_to_properties: 1.25 }
      metric_facts:
        - { metric: property_value, value: 800, currency: SEK }
        - { metric: total_assets, value: 1000, currency: SEK }
        - { metric: total_equity, value: 400, currency: SEK }
        - { metric: average_interest_rate, value: 3 }
    expect:
      - { commitment_id: ltv, value_fall_pct: 25 }
      - { commitment_id: some loans }
      - { commitment_id: equity, value_fall_pct: 25 }
      - { commitment_id: adjusted equity }
      - { commitment_id: cover, rate_rise_bp: 180 }
      - { commitment_id: no rate }
