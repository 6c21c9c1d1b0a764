description: The figures that a price may be set against, on today's number of shares, with the day from which it may be.
materialized: table
grain: [company_id, period_end, metric, basis]
