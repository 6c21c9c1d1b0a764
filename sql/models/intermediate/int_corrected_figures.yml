description: One row per figure that an analyst has corrected, or that is derived from such a figure at any depth.
materialized: table
grain: [company_id, period_end, metric, basis]
unit_tests:
  - name: a correction is followed through a quarter to a ratio
    every_row: { company_id: a, period_end: 2025-09-30, basis: quarter }
    given:
      int_chosen_figures:
        - { metric: rental_income, basis: ytd, origin: corrected }
      int_figures:
        - { metric: rental_income, inputs: [{ metric: rental_income, basis: ytd, period_end: 2025-09-30 }] }
      int_ratios:
        - { metric: surplus_ratio, inputs: [{ metric: rental_income, basis: quarter, period_end: 2025-09-30 }] }
    expect:
      - { metric: rental_income, basis: ytd, is_derived: false }
      - { metric: rental_income, basis: quarter, is_derived: true }
      - { metric: surplus_ratio, basis: quarter, is_derived: true }
