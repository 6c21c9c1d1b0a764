description: One row per company, period and day on which more of its figures became public, with the valuation's inputs side by side.
materialized: table
grain: [company_id, period_end, known_from]
dated_by: period_end
