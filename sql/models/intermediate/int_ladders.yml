description: One row per company, period and maturity ladder, with what falls due within twelve months where the buckets tell it exactly.
materialized: table
grain: [company_id, period_end, breakdown, metric]
unit_tests:
  - name: what is due within a year is known only where no bucket straddles that day
    every_row: { company_id: a, breakdown: debt_maturity, metric: interest_bearing_debt, split: 1, currency: SEK, total_value: 100, member_key: bucket }
    given:
      breakdown_facts:
        - { period_end: 2025-12-31, member: '2026', from_date: 2026-01-01, to_date: 2026-12-31, value: 30 }
        - { period_end: 2025-12-31, member: '2027-', from_date: 2027-01-01, value: 60 }
        - { period_end: 2025-12-31, member_key: foretagscertifikat, value: 10 }
        - { period_end: 2026-03-31, member: '2026', from_date: 2026-04-01, to_date: 2026-12-31, value: 30 }
        - { period_end: 2026-03-31, member: '2027', from_date: 2027-01-01, to_date: 2027-12-31, value: 70 }
        - { period_end: 2026-06-30, member: 0-1 år, from_date: 2026-07-01, to_date: 2027-06-30, value: 30 }
        - { period_end: 2026-06-30, member: Övrigt, value: 70 }
    expect:
      - { period_end: 2025-12-31, within_year: 40 }
      - { period_end: 2026-03-31, within_year: null }
      - { period_end: 2026-06-30, within_year: null }
