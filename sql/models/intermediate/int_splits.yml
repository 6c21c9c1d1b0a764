description: One row per split or bonus issue, with the first report after it and the new shares for each old one.
materialized: table
grain: [company_id, first_report]
