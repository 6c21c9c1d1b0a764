description: >-
  The figures that need a person. The lowest urgency comes first: decisions whose grounds have changed,
  flagged figures, then those that a model read otherwise,
  then missing ones.
materialized: table
indexes:
  - [company_id]
