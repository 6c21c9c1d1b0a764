description: One row per report that has a company, with its proofs and how its figures agree with the company's other reports.
materialized: table
grain: [company_id, report_id]
