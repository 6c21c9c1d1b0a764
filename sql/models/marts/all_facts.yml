description: >-
  Every fact in one shape: the rows of metric_facts and breakdown_facts, and a row for each measure of credit_profile and valuation.
  It has a row for each valuation on each day, so filter it by kind or company.
tested: on_demand
described_by: [metric_facts, breakdown_facts]
columns:
  fact_id:
    description: Made of the fact's context alone, so it never changes. The API opens and corrects a figure by it.
    tests: [not_null]
  kind:
    description: A figure of the group for a period, of a member of a breakdown, or one that rests on a day's share price.
    tests:
      - accepted_values: [group, member, price]
  price_date:
    description: The day of the share price.
  value:
    description: In base units, as printed. Null where a measure is withheld.
  restated_value:
    description: What a later report prints for the period, if it differs.
  restated_in:
    description: That report's period.
  note_code:
    description: What qualifies the figure, as the code of a reason.
  has_corrected_input:
    description: True where it is worked out from a figure that an analyst has corrected, at any depth.
  missing_code:
    description: Why a credit measure or a valuation is withheld, as the code of a reason.
