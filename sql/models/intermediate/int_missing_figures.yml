description: >-
  One row per company, period and metric that a report names and the mart lacks, with its likeliest candidate. One whose
  candidates are plainly other things is left out, and so is a further metric with no urgent candidate.
materialized: table
grain: [company_id, period_end, metric]
