description: One row per split, bonus issue or bonus element of a rights issue, with the first report after it and the new shares for each old one.
materialized: table
grain: [company_id, first_report]
unit_tests:
  - name: a restatement is dated by the count, and a count alone shows a split but not an issue
    given:
      int_share_restatements:
        - { company_id: rights, first_printed: 2024-09-30, reprinted: 2025-09-30, ratio: 1.2 }
      int_share_counts:
        - { company_id: rights, previous_end: 2025-03-31, period_end: 2025-06-30, count_ratio: 2, worth_ratio: 1.4 }
        - { company_id: split, previous_end: 2025-06-30, period_end: 2025-09-30, count_ratio: 3, worth_ratio: 2.96 }
        - { company_id: directed, previous_end: 2025-06-30, period_end: 2025-09-30, count_ratio: 2, worth_ratio: 1.05 }
    expect:
      - { company_id: rights, first_report: 2025-06-30, factor: 1.2 }
      - { company_id: split, first_report: 2025-09-30, factor: 3 }
