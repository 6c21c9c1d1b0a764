description: "One row per company, period, metric and basis: a correction, else the period's own report, else the
  latest comparative, else the sum of a statement's parts."
materialized: table
grain: [company_id, period_end, metric, basis]
