description: One row per flow and report that begins to restate it. Figures from before and after are not added or subtracted.
materialized: table
grain: [company_id, metric, first_report]
