description: One row per report and commitment that has a metric, with the company's own figure on the same terms.
materialized: table
grain: [company_id, commitment_id]
unit_tests:
  - name: an outcome has the commitment's span and currency
    every_row: { company_id: a, period_end: 2025-06-30, kind: target, measure: level, split_factor: 1, flags: '{}' }
    given:
      int_commitments:
        - { commitment_id: cover, metric: interest_coverage }
        - { commitment_id: half a year of rent, metric: rental_income }
        - { commitment_id: growth, metric: net_profit, measure: growth }
        - { commitment_id: euros, metric: property_value, currency: EUR }
        - { commitment_id: this year, metric: rental_income, kind: guidance, for_period_end: 2025-12-31 }
        - { commitment_id: next year, metric: rental_income, kind: guidance, for_period_end: 2026-12-31 }
      metric_facts:
        - { metric: interest_coverage, basis: quarter, months: 3, split_adjusted_value: 2.1 }
        - { metric: interest_coverage, basis: r12, months: 12, split_adjusted_value: 2.4 }
        - { metric: rental_income, basis: ytd, months: 6, value: 90, split_adjusted_value: 90 }
        - { metric: rental_income, basis: ytd, months: 12, split_adjusted_value: 200, period_end: 2025-12-31 }
        - { metric: net_profit, basis: r12, months: 12, comparative_value: 50, derived_yoy_change_pct: 8 }
        - { metric: property_value, basis: instant, split_adjusted_value: 900, currency: SEK }
    expect:
      - { commitment_id: cover, outcome: 2.4 }
      - { commitment_id: half a year of rent }
      - { commitment_id: growth, outcome: 8 }
      - { commitment_id: euros }
      - { commitment_id: this year, outcome: 200, outcome_to_date: 90 }
      - { commitment_id: next year }
