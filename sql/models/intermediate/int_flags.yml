description: One row per flagged figure. What is derived from a flagged figure is flagged too.
materialized: table
grain: [company_id, period_end, metric, basis]
unit_tests:
  - name: a flag passes to what is derived from the figure, and a correction lifts it
    every_row: { company_id: a, period_end: 2025-09-30, basis: instant }
    given:
      int_history_flags:
        - { metric: cash, flag: it jumps, flag_code: jump_not_borne_out }
        - { metric: ltv, flag: it jumps, flag_code: jump_not_borne_out }
      int_chosen_figures:
        - { metric: ltv, origin: corrected }
      int_ratios:
        - { metric: net_debt, inputs: [{ metric: cash, basis: instant, period_end: 2025-09-30 }] }
    expect:
      - { metric: cash, flag_codes: [jump_not_borne_out] }
      - { metric: net_debt, flag_codes: [input_is_flagged] }
