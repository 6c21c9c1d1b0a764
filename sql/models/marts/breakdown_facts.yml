description: One row per company, period, breakdown, split, member, metric and basis. A total is no member, so the rows of one split add up.
materialized: table
grain: [company_id, period_end, breakdown, split, position, metric, basis]
indexes: [[company_id, period_end]]
columns:
  company_id:
    description: The company's stable key.
  company:
    description: The company's name.
  period_end:
    description: The last day of the period.
  quarter:
    description: The calendar quarter that it ends in.
  breakdown:
    description: segment, debt_maturity, interest_maturity, lease_expiry or tenant.
  split:
    description: Numbers the ways of dividing one whole, such as by region and by kind of property. Never sum across splits.
  member:
    description: The label as printed, without footnote marks or a rank.
  position:
    description: The member's place in its table, counted from 1.
  from_date:
    description: The first day of a time bucket.
  to_date:
    description: The last day of a time bucket. Null for an open end, and for a row that is no bucket.
  metric:
    description: A metric's key, or contracted_rent or share_of_rent.
  basis:
    description: quarter, ytd, r12 or instant.
  value:
    description: The figure in base units.
  currency:
    description: The currency of an amount.
  origin:
    description: reported, comparative or corrected.
  proof:
    description: arithmetic where the table's sums hold for the cell.
  flags:
    description: Reasons to doubt the figure. A table in doubt is not stored at all.
  report_id:
    description: The SHA-256 of the PDF.
  report:
    description: The report's file name or URL.
  page:
    description: The PDF page, counted from 1.
  box:
    description: Left, top, right and bottom of the printed number, in points from the top left of the page.
  label:
    description: The heading that names the metric, as printed.
  printed:
    description: The number as printed.
  months:
    description: The length of a flow's period.
  member_key:
    description: What a member keeps over time. Segments called Öst and Region Öst have the same key.
  is_remainder:
    description: The member is what the others leave, such as Other.
  total_label:
    description: The label of the printed total that it is part of.
  total_value:
    description: That total, in base units.
  total_box:
    description: Where that total is printed.
  tied_to:
    description: The group's metric that the total was found to equal.
  derived_yoy_change:
    description: A segment's change on the report's own comparative for a year earlier.
  correction_id:
    description: The analyst's decision that set it.
  fact_id:
    description: Made of the company, period, metric, basis, breakdown, split and member_key.
  comparative_value:
    description: What the same report prints for the segment a year earlier.
  table_doubt:
    description: does_not_add_up where a withdrawn or typed member has left the table's rows short of their total, or over it. Do not sum such a table.
  is_typed:
    description: An analyst gave another value than the one that is printed.
unit_tests:
  - name: a renamed segment keeps its key, one report gives a whole table, and a change is on that report's own comparative
    every_row: { company_id: a, breakdown: segment, split: 1, position: 1, metric: rental_income, basis: ytd, months: 12, member_key: ost }
    given:
      stg_companies: [{ company: A }]
      stg_member_corrections: []
      stg_reports:
        - { report_id: old, report_period_end: 2024-12-31 }
        - { report_id: new, report_period_end: 2025-12-31 }
      stg_breakdown_cells:
        - { report_id: old, period_end: 2024-12-31, member: Öst, value: 100 }
        - { report_id: new, period_end: 2024-12-31, member: Region Öst, value: 80 }
        - { report_id: new, period_end: 2025-12-31, member: Region Öst, value: 86 }
    expect:
      - { period_end: 2024-12-31, value: 100, origin: reported, derived_yoy_change: null }
      - { period_end: 2025-12-31, value: 86, origin: reported, derived_yoy_change: 6 }
  - name: a report's table comes before later slides', and the annual report's before a corrected year-end report's
    every_row: { company_id: a, breakdown: segment, split: 1, position: 1, metric: rental_income, basis: ytd, period_end: 2025-12-31, report_period_end: 2025-12-31 }
    given:
      stg_companies: [{ company: A }]
      stg_member_corrections: []
      stg_reports:
        - { report_id: corrected, is_provisional: false, edition: 1, published_on: 2026-02-10 }
        - { report_id: annual, is_provisional: false, edition: 2, published_on: 2026-03-20 }
        - { report_id: slides, is_provisional: true, edition: 2, published_on: 2026-04-01 }
      stg_breakdown_cells:
        - { report_id: corrected, value: 100 }
        - { report_id: annual, value: 101 }
        - { report_id: slides, value: 102 }
    expect:
      - { value: 101 }
