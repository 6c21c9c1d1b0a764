description: One row per company and period, with the credit profile's named inputs, their sources, and the reason to give for each that is missing.
materialized: table
grain: [company_id, period_end]
unit_tests:
  - name: the balance sheet stands in for a ladder that cannot tell, and a partial loan-to-value is no input
    every_row: { company_id: a, period_end: 2025-09-30, basis: instant, flags: '{}' }
    given:
      int_ltv_definitions: [{ period_end: 2025-06-30, is_tried: true }, { definition: net_on_assets, base_to_properties: 1.2 }]
      int_ladders:
        - { breakdown: debt_maturity, metric: interest_bearing_debt, currency: SEK, total: 900 }
      metric_facts:
        - { metric: short_term_debt, value: 200, currency: SEK }
        - { metric: cash, value: 50, currency: SEK }
        - { metric: unutilised_credit, value: 250, currency: SEK }
        - { metric: interest_coverage, value: 2.7, basis: ytd }
        - { metric: average_interest_rate, value: 3.2 }
        - { metric: fixed_rate_share, value: 60 }
        - { metric: ltv, value: 45 }
        - { metric: cash, value: 50, currency: SEK, period_end: 2025-06-30 }
        - { metric: ltv, value: 66, period_end: 2025-06-30 }
    expect:
      - period_end: 2025-06-30
        value_of: { debt_due: null, undrawn_credit: null, longest_coverage: null, floating_share: null, ltv_of_all_debt: null, ltv_base: null }
      - period_end: 2025-09-30
        value_of: { debt_due: 200, undrawn_credit: 250, longest_coverage: 2.7, floating_share: 40, ltv_of_all_debt: 45, ltv_base: 1.2 }
  - name: only a ladder that makes the whole debt goes before the balance sheet
    every_row: { period_end: 2025-09-30, basis: instant, flags: '{}', currency: SEK, breakdown: debt_maturity, metric: interest_bearing_debt }
    given:
      int_ladders:
        - { company_id: a_whole, total: 1004, within_year: 50 }
        - { company_id: b_short, total: 965, within_year: 50 }
        - { company_id: c_with_interest, total: 1040, within_year: 110 }
        - { company_id: d_short_and_alone, total: 965, within_year: 50 }
      metric_facts:
        - { company_id: a_whole, value: 1000 }
        - { company_id: b_short, value: 1000 }
        - { company_id: c_with_interest, value: 1000 }
        - { company_id: d_short_and_alone, value: 1000 }
        - { company_id: a_whole, metric: short_term_debt, value: 85 }
        - { company_id: b_short, metric: short_term_debt, value: 85 }
        - { company_id: c_with_interest, metric: short_term_debt, value: 85 }
    expect:
      - { debt_due_source: ladder, debt_due_by_ladder: 50, short_term_debt: 85 }
      - { debt_due_source: balance_sheet, debt_due_by_ladder: 50, short_term_debt: 85 }
      - { debt_due_source: balance_sheet, debt_due_by_ladder: 110, short_term_debt: 85 }
      - { debt_due_source: null, debt_due_by_ladder: 50, short_term_debt: null }
