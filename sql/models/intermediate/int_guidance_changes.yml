description: One row per report and guidance, with how it has changed. What the report says goes before the last report's figure.
materialized: table
grain: [company_id, commitment_id]
unit_tests:
  - name: guidance is held against the last report's for the same metric and period
    every_row:
      { kind: guidance, metric: m, measure: level, for_period_end: 2025-12-31, split_factor: 1, currency: SEK, commitment_id: now,
        period_end: 2025-06-30, period_before: 2025-03-31 }
    given:
      int_commitments:
        - { company_id: raised, commitment_id: last, period_end: 2025-03-31, low: 100, high: 120 }
        - { company_id: raised, low: 115, high: 115 }
        - { company_id: said, commitment_id: last, period_end: 2025-03-31, low: 100 }
        - { company_id: said, low: 110, previous: 120 }
        - { company_id: split, commitment_id: last, period_end: 2025-03-31, low: 8, split_factor: 0.5 }
        - { company_id: split, low: 4 }
        - { company_id: narrowed, commitment_id: last, period_end: 2025-03-31, low: 100, high: 120 }
        - { company_id: narrowed, low: 105, high: 115 }
        - { company_id: next year, commitment_id: last, period_end: 2025-03-31, low: 100 }
        - { company_id: next year, low: 110, for_period_end: 2026-12-31 }
        - { company_id: gap, commitment_id: last, period_end: 2024-12-31, low: 100 }
        - { company_id: gap, low: 110 }
        - { company_id: only report, low: 110, period_before: null }
    where: commitment_id = 'now'
    expect:
      - { company_id: raised, status: raised, previous: 110 }
      - { company_id: said, status: lowered, previous: 120 }
      - { company_id: split, status: unchanged }
      - { company_id: narrowed }
      - { company_id: next year, status: new }
      - { company_id: gap }
      - { company_id: only report }
