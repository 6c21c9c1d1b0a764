description: One row per figure and reason to doubt it, from its neighbours in time and from its reprints.
materialized: table
indexes:
  - [company_id]
