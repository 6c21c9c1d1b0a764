description: One row per company, period and figure that a valuation uses. Flows are for twelve months.
materialized: table
grain: [company_id, period_end, metric]
unit_tests:
  - name: twelve months per share come from the printed figures, and never from a total over a new number of shares
    every_row: { period_end: 2025-09-30, basis: ytd, currency: SEK, is_usable: true, has_other_holders: false, sources: [] }
    given:
      int_other_claims: [{ company_id: a }, { company_id: b }, { company_id: c }]
      int_valuation_facts:
        - { company_id: a, metric: ifpm_per_share, period_start: 2025-01-01, months: 9, value: 4 }
        - { company_id: a, metric: ifpm_per_share, period_end: 2024-12-31, months: 12, value: 5 }
        - { company_id: a, metric: ifpm_per_share, period_end: 2024-09-30, months: 9, value: 3.5 }
        - { company_id: b, metric: income_from_property_management, basis: r12, months: 12, value: 300 }
        - { company_id: b, metric: shares_outstanding, basis: instant, value: 100 }
        - { company_id: b, metric: shares_outstanding, basis: instant, period_end: 2024-09-30, value: 50 }
        - { company_id: c, metric: income_from_property_management, basis: r12, months: 12, value: 300 }
        - { company_id: c, metric: shares_outstanding, basis: instant, value: 100 }
    where: metric = 'ifpm_per_share' and period_end = '2025-09-30'
    expect:
      - { company_id: a, value: 5.5 }
      - { company_id: c, value: 3 }
  - name: earnings capacity is over its own table's shares, and never before other holders' dividends
    every_row: { period_end: 2025-09-30, basis: instant, currency: SEK, is_usable: true, has_other_holders: true, sources: [] }
    given:
      int_other_claims: [{ company_id: issued, has_other_holders: false }, { company_id: before }, { company_id: after }]
      int_capacity_shares: [{ company_id: issued, share_ratio: 1.2 }]
      int_valuation_facts:
        - { company_id: issued, metric: capacity_income_from_property_management, value: 600 }
        - { company_id: issued, metric: shares_outstanding, value: 100 }
        - { company_id: before, metric: capacity_income_from_property_management, value: 600 }
        - { company_id: before, metric: shares_outstanding, value: 100 }
        - { company_id: before, metric: capacity_ifpm_per_share, value: 6 }
        - { company_id: after, metric: capacity_income_from_property_management, value: 600 }
        - { company_id: after, metric: shares_outstanding, value: 100 }
        - { company_id: after, metric: capacity_ifpm_per_share, value: 4 }
    where: metric = 'capacity_ifpm_per_share'
    expect:
      - { company_id: issued, value: 5 }
      - { company_id: after, value: 4 }
