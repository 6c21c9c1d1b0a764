description: Rows of a balance sheet that prove one more whole. The loans among the current liabilities make the short-term debt.
  An equity that is broken down, in a report with no sign of hybrids or preference shares, makes those nil. `share` is what a row adds to the whole.
materialized: table
grain: [company_id, report_id, period_end, part_of, position]
unit_tests:
  - name: the loans among the current liabilities are the short-term debt
    every_row: { company_id: a, report_id: a, statement: balance, part_of: interest_bearing_debt }
    given:
      stg_reports: [{}]
      stg_statement_lines:
        - { value: 900, section: Total non-current liabilities }
        - { value: 70, section: Total current liabilities }
        - { value: 5, section: Total current liabilities, part_of: null }
    expect:
      - { part_of: short_term_debt, share: 70 }
  - name: hybrids are nil only where equity is broken down and nothing speaks of them
    every_row:
      { company_id: a, report_period_end: 2025-12-31, period_end: 2025-12-31, statement: balance, value: 50, is_proved: true, is_total: false, label: Share capital, position: 2 }
    given:
      stg_reports: [{ report_id: plain }, { report_id: one_row }, { report_id: mentioned }, { report_id: preference }]
      stg_outcomes:
        - { report_id: plain, metric: hybrid_and_preference_equity, outcome: not_reported }
        - { report_id: one_row, metric: hybrid_and_preference_equity, outcome: not_reported }
        - { report_id: mentioned, metric: hybrid_and_preference_equity, outcome: unresolved }
        - { report_id: preference, metric: hybrid_and_preference_equity, outcome: not_reported }
      stg_other_share_classes: [{ report_id: preference, share_class: PREF }]
      stg_statement_lines:
        - { report_id: plain, label: Assets, position: 1, metric: total_assets, is_total: true }
        - { report_id: plain }
        - { report_id: plain, label: Equity, position: 3, metric: total_equity, is_total: true }
        - { report_id: one_row, label: Assets, position: 1, metric: total_assets, is_total: true }
        - { report_id: one_row, label: Equity, position: 3, metric: total_equity, is_total: true }
        - { report_id: mentioned, label: Assets, position: 1, metric: total_assets, is_total: true }
        - { report_id: mentioned }
        - { report_id: mentioned, label: Equity, position: 3, metric: total_equity, is_total: true }
        - { report_id: preference, label: Assets, position: 1, metric: total_assets, is_total: true }
        - { report_id: preference }
        - { report_id: preference, label: Equity, position: 3, metric: total_equity, is_total: true }
    expect:
      - { report_id: plain, part_of: hybrid_and_preference_equity, share: 0, value: 50 }
