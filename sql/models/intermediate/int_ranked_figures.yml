description: One row per printed figure, with its precedence among the printings of the same fact, and its own report's comparative.
unit_tests:
  - name: a period's own report beats a comparative, its later edition the earlier, and any report beats slides
    every_row: { company_id: a, period_end: 2024-12-31, metric: ltv, basis: instant, report_period_end: 2024-12-31, origin: reported, edition: 0, is_provisional: false }
    given:
      int_printed_figures:
        - { value: 50 }
        - { value: 51, edition: 2 }
        - { value: 52, origin: comparative, report_period_end: 2025-12-31, edition: 2 }
        - { value: 53, edition: 2, is_provisional: true }
    expect:
      - { value: 51, precedence: 1 }
      - { value: 50, precedence: 2 }
      - { value: 52, precedence: 3 }
      - { value: 53, precedence: 4 }
  - name: proof goes before date
    every_row: { company_id: a, period_end: 2025-09-30, metric: rental_income, basis: ytd }
    given:
      int_printed_figures:
        - { value: 612, has_proved_statement: true, published_on: 2025-10-24 }
        - { value: 600, has_proved_statement: false, published_on: 2025-11-05 }
    expect:
      - { value: 612, precedence: 1 }
      - { value: 600, precedence: 2 }
