description: One row per report and commitment, with the decision that stands. Those that are rejected are still here.
materialized: table
grain: [company_id, commitment_id]
unit_tests:
  - name: a decision holds for its own commitment, and for the only one on its subject
    every_row: { company_id: a, period_end: 2025-09-30, report_id: r, precedence: 2 }
    given:
      int_commitment_readings:
        - { commitment_id: reread, sole_subject_id: ltv, high: 66 }
        - { commitment_id: lower tier, high: 2 }
        - { commitment_id: upper tier, high: 3 }
      stg_quoted_corrections:
        - { quoted_id: as first read, sole_subject_id: ltv, action: set, high: 55 }
        - { quoted_id: lower tier, sole_subject_id: cover, action: not_reported }
    expect:
      - { commitment_id: reread, high: 55, action: set, is_preferred: true }
      - { commitment_id: lower tier, high: 2, action: not_reported, is_preferred: true }
      - { commitment_id: upper tier, high: 3, action: null, is_preferred: true }
