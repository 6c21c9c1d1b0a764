description: One row per report and commitment, which is guidance, a financial target or a covenant, with the company's own outcome.
materialized: table
grain: [company_id, commitment_id]
columns:
  company:
    description: The company's name.
  company_id:
    description: The company's stable key.
  period_end:
    description: The last day of the report's period.
  report_id:
    description: The SHA-256 of the PDF.
  page:
    description: The quote's PDF page, counted from 1.
  box:
    description: Left, top, right and bottom of the quote, in points from the top left of the page.
  kind:
    description: guidance, target or covenant.
  metric:
    description: The metric's key. Null if none fits, and for guidance that is withdrawn.
  measure:
    description: level, or growth in percent a year.
  low:
    description: The least that is promised or allowed, in base units. A point has the same low and high.
  high:
    description: The most that is promised or allowed.
  for_period_end:
    description: The end of the year that guidance is for, or a target's date.
  previous:
    description: The guidance that it replaces, or the middle of that range.
  status:
    description: new, raised, lowered, unchanged or withdrawn. Null where neither this report nor the last one tells.
  qualifier:
    description: What narrows the promise, in the report's words. It withholds the headroom.
  quote:
    description: The report's own words.
  outcome:
    description: The company's own figure on the same terms. For guidance, that of for_period_end, once it is reported.
  headroom:
    description: The distance from the outcome to the nearest limit, in the metric's unit. It is negative outside the limits.
  currency:
    description: The currency of an amount.
  commitment_id:
    description: Made of the report and of what was read. A decision is made by it.
  outcome_to_date:
    description: For guidance on a year that is under way, the year to date.
  value_fall_pct:
    description: The fall in the properties' value that reaches a limit on loan-to-value or the equity ratio.
  rate_rise_bp:
    description: The rise in the average rate on all debt that reaches a limit on interest coverage, in basis points.
  outcome_fact_id:
    description: The fact that the outcome comes from.
  is_outcome_flagged:
    description: True where that fact has a flag.
  origin:
    description: reported, or corrected once an analyst has confirmed or changed it.
  quarter:
    description: The calendar quarter that the report's period ends in, as 2025Q3.
  is_preferred:
    description: False where a better edition of the same period has such rows too.
  ordinal:
    description: Its place among the report's commitments.
unit_tests:
  - name: headroom is the distance to the nearest limit, unless something narrows the promise
    every_row: { company_id: a, outcome: 48 }
    given:
      stg_companies: [{}]
      int_commitments:
        - { commitment_id: range, low: 40, high: 50 }
        - { commitment_id: breached, high: 45 }
        - { commitment_id: narrowed, high: 60, qualifier: the borrowers }
        - { commitment_id: no outcome, high: 60 }
        - { commitment_id: rejected, high: 60, action: not_reported }
      int_commitment_outcomes: [{ commitment_id: range }, { commitment_id: breached }, { commitment_id: narrowed }]
    expect:
      - { commitment_id: range, headroom: 2 }
      - { commitment_id: breached, headroom: -3 }
      - { commitment_id: narrowed }
      - { commitment_id: no outcome }
