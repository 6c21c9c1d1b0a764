description: >-
  One row per company, with the list of periods that it has a report or a figure for. Every query starts by reading all of it.
materialized: table
grain: [company_id]
unit_tests:
  - name: a period is known from its own report, or from a later one's comparative
    every_row: { company_id: a }
    given:
      stg_reports:
        - { report_period_end: 2025-12-31, months_into_year: 12, report_type: year_end }
      metric_facts:
        - { period_end: 2024-12-31, basis: ytd, months: 12 }
    expect:
      - periods:
          - { period_end: '2024-12-31', has_report: false, closes_year: false, months_into_year: 12 }
          - { period_end: '2025-12-31', has_report: true, closes_year: true, months_into_year: 12 }
