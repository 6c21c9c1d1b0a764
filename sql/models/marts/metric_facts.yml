description: One row per company, period, metric and basis, with where the figure came from.
materialized: table
grain: [company_id, period_end, metric, basis]
dated_by: period_end
indexes:
  - [period_end, basis]
columns:
  company:
    description: The company's name.
    tests: [not_null]
  period_end:
    description: The last day of the period.
    tests: [not_null]
  quarter:
    description: The calendar quarter that the period ends in, as 2025Q3.
  metric:
    description: The metric's key.
    tests: [not_null]
  basis:
    description: quarter, ytd (year to date), r12 (rolling twelve months) or instant (a balance).
    tests:
      - not_null
      - accepted_values: [quarter, ytd, r12, instant]
  company_id:
    description: The company's stable key.
    tests:
      - not_null
      - relationships:
          to: stg_companies
          field: company_id
  period_start:
    description: The first day of a flow's period. Null for a balance.
  value:
    description: "The figure in base units: kronor or euros, m², shares, percent as 0–100, multiples, years."
    tests: [not_null]
  currency:
    description: The currency of an amount. Null for other units.
  origin:
    description: reported (in the period's own report), comparative (in a later one), derived (computed here) or corrected
      (by an analyst).
    tests:
      - accepted_values: [reported, comparative, derived, corrected]
  report_id:
    description: The SHA-256 of the PDF that prints the figure.
    tests:
      - relationships:
          to: stg_reports
          field: report_id
  report:
    description: The file or URL that the PDF was first read from.
  page:
    description: The PDF page, counted from 1.
    tests:
      - range:
          min: 1
  box:
    description: Left, top, right and bottom of the printed number, in points from the top left of the page.
  label:
    description: The label as printed.
  printed:
    description: The number as printed.
  tier:
    description: "What read it: layout, ocr, naming (a model named its row), vision, web or analyst."
    tests:
      - accepted_values: [layout, ocr, naming, vision, web, analyst]
  confidence:
    description: high or medium. Null when derived.
    tests:
      - accepted_values: [high, medium]
  definition:
    description: The company's own definition of the measure, from the report's glossary.
  citation:
    description: The web page that a web-sourced figure cites.
  correction_id:
    description: The correction that set or confirmed the figure.
  derived_from:
    description: The metric, basis and period end of each input of a derived figure.
  derived_yoy_change:
    description: "Derived: the change on the same period a year earlier, as the figure's own report prints it, in the metric's own unit and adjusted for splits."
  derived_yoy_change_pct:
    description: "Derived: the change on the same period a year earlier, in percent."
  flags:
    description: Reasons to doubt the figure, from accounting identities, its history and its reprints.
    tests: [not_null]
  proof:
    description: arithmetic (a sum or an identity holds), repeated (printed alike in two places) or single. Null for a
      correction, a derived flow or ratio, and a report that an earlier release read.
    tests:
      - accepted_values: [arithmetic, repeated, single]
  split_adjusted_value:
    description: A figure per share, or a count of shares, on today's number of shares. For other metrics, the value.
  flag_codes:
    description: The code of each flag, which stays the same when its words change.
  published_on:
    description: The day that its report was published, or a derived figure's latest input. Null where that is not known.
  known_from:
    description: The first day on which this value was surely public. Join prices on it. Where a report's day is not known, it is
      three months after the period (seven for an annual report), or the day of loading if that is earlier.
  fact_id:
    description: Made of the company, period, metric and basis, so it never changes. The API opens and corrects a figure by it.
  months:
    description: The length of a flow's period.
  comparative_value:
    description: The figure for a year earlier that derived_yoy_change is measured from, on today's number of shares.
  comparative_source:
    description: Where the figure's own report prints that, if it is not last year's figure.
  has_corrected_input:
    description: It is derived from a figure that an analyst has corrected, at any depth.
unit_tests:
  - name: a formula gives way to a printed figure, and does not repeat a flagged one
    every_row: { company_id: a, period_end: 2025-09-30, basis: instant }
    given:
      stg_companies:
        - { company: A }
      int_figures:
        - { metric: net_debt, value: 90 }
      int_ratios:
        - { metric: net_debt, value: 91, inputs: [{ metric: interest_bearing_debt }, { metric: cash }] }
        - { metric: equity_ratio, value: 40, inputs: [{ metric: total_equity }, { metric: total_assets }] }
        - { metric: vacancy, value: 91, inputs: [{ metric: occupancy_rate }] }
      int_flags:
        - { metric: equity_ratio, flag_codes: [input_is_flagged] }
        - { metric: vacancy, flag_codes: [input_is_flagged] }
    expect:
      - { metric: net_debt, value: 90, flag_codes: [] }
      - { metric: equity_ratio, value: 40, flag_codes: [input_is_flagged] }
  - name: growth is measured against the report's own comparative, and never across footings
    every_row: { company_id: a, period_end: 2025-09-30, metric: rental_income, footing: 1, comparative_step: 1 }
    where: period_end = '2025-09-30'
    given:
      stg_companies:
        - { company: A }
      int_figures:
        - { basis: ytd, value: 570, period_end: 2024-09-30, footing: 0 }
        - { basis: ytd, value: 505, comparative_value: 470 }
        - { basis: r12, value: 760, period_end: 2024-09-30, footing: 0 }
        - { basis: r12, value: 670 }
    expect:
      - { basis: ytd, derived_yoy_change: 35 }
      - { basis: r12, derived_yoy_change: null }
