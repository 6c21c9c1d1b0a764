description: One row per report and agency, with the decision that stands. Those that are rejected are still here.
materialized: table
grain: [company_id, rating_id]
unit_tests:
  - name: the latest decision goes before what is read
    every_row: { company_id: a, period_end: 2025-09-30, report_id: r, precedence: 1 }
    given:
      int_editions: [{}]
      stg_ratings:
        - { rating_id: s, agency: sp, rating: BBB }
        - { rating_id: f, agency: fitch, rating: BB }
      stg_quoted_corrections:
        - { quoted_id: s, agency: sp, rating: BBB+, action: set, corrected_at: 2025-10-01 }
        - { quoted_id: s, agency: sp, rating: BBB-, action: set, corrected_at: 2025-10-02 }
        - { quoted_id: m, agency: moodys, rating: Ba1, action: confirm, corrected_at: 2025-10-02 }
    expect:
      - { agency: sp, rating: BBB-, action: set }
      - { agency: fitch, rating: BB }
      - { agency: moodys, rating: Ba1, action: confirm }
