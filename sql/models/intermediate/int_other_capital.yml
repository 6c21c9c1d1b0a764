description: One row per company, period and kind of capital that is not the ordinary shareholders' (D, PREF, hybrid or minorities).
  `value` is the number of D or preference shares, where a report prints it. Minorities have one only in a report that an earlier release read.
  The kind no_hybrid says that the balance sheet shows the hybrids as redeemed.
materialized: table
grain: [company_id, period_end, kind]
unit_tests:
  - name: an empty hybrid row is a redemption only where its section adds up
    every_row: { report_period_end: 2025-12-31, period_end: 2025-12-31, statement: balance, unit: money, section_position: 4, value: 50, is_proved: true }
    given:
      stg_reports: [{ company_id: redeemed, report_id: a }, { company_id: unread, report_id: b }, { company_id: kept, report_id: c }]
      stg_statement_lines:
        - { report_id: a, label: Hybrid bonds, period_end: 2024-12-31 }
        - { report_id: a, label: Share capital }
        - { report_id: b, label: Hybrid bonds, period_end: 2024-12-31 }
        - { report_id: b, label: Share capital, is_proved: false }
        - { report_id: c, label: Hybrid bonds, period_end: 2024-12-31 }
        - { report_id: c, label: Hybrid bonds }
    where: kind = 'no_hybrid'
    expect:
      - { company_id: redeemed, period_end: 2025-12-31 }
