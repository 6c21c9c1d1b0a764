description: One row per report and agency, with the decision that stands. Those that are rejected are still here.
materialized: table
grain: [company_id, rating_id]
