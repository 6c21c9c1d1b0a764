description: One row per company, period, metric, basis and each value that it has had. A derived figure has only its present value.
tested: on_demand
columns:
  company_id:
    description: The company's stable key.
  company:
    description: The company's name.
  period_end:
    description: The last day of the period.
  metric:
    description: The metric's key.
  basis:
    description: quarter, ytd (year to date), r12 (rolling twelve months) or instant (a balance).
  value:
    description: The figure in base units, not adjusted for splits.
  currency:
    description: The currency of an amount.
  origin:
    description: reported, comparative, derived or corrected, as in metric_facts.
  report_id:
    description: The report that first printed this value.
  known_from:
    description: The first day on which it was the figure, by the same rule as in metric_facts.
    tests: [not_null]
  known_until:
    description: The first day on which it no longer was. Null while it stands.
unit_tests:
  - name: a value lasts until a better source changes it
    every_row: { company_id: a, period_end: 2025-12-31, metric: net_profit, basis: ytd }
    given:
      stg_companies:
        - { company: A }
      int_ranked_figures:
        - { value: 370, known_from: 2026-01-15, precedence: 4 }
        - { value: 360, known_from: 2026-02-12, precedence: 3 }
        - { value: 999, known_from: 2026-02-20, precedence: 5 }
        - { value: 233, known_from: 2026-03-26, precedence: 2 }
        - { value: 233, known_from: 2026-04-02, precedence: 1 }
    expect:
      - { value: 370, known_from: 2026-01-15, known_until: 2026-02-12 }
      - { value: 360, known_from: 2026-02-12, known_until: 2026-03-26 }
      - { value: 233, known_from: 2026-03-26 }
