description: One row per period whose own report counts the shares, with how much they have multiplied since the last, and each has shrunk.
materialized: table
grain: [company_id, period_end]
