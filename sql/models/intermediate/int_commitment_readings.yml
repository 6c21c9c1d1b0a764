description: One row per report and commitment that is read, or that a person has settled and is no longer read.
materialized: table
grain: [company_id, commitment_id]
unit_tests:
  - name: a settled commitment stays once, whatever a reread finds
    every_row: { company_id: a, report_id: r, kind: covenant }
    given:
      int_editions: [{}]
      stg_commitments:
        - { commitment_id: reread, subject_id: ltv }
        - { commitment_id: lower tier, subject_id: cover }
        - { commitment_id: upper tier, subject_id: cover }
      stg_quoted_corrections:
        - { quoted_id: as first read, sole_subject_id: ltv }
        - { quoted_id: lower tier }
        - { quoted_id: lost, sole_subject_id: equity }
    expect:
      - { commitment_id: reread, sole_subject_id: ltv }
      - { commitment_id: lower tier }
      - { commitment_id: upper tier }
      - { commitment_id: lost, sole_subject_id: equity }
