description: What adding back deferred tax does to the equity ratio.
materialized: table
grain: [company_id, period_end]
columns:
  added_back_points:
    description: In percentage points of total assets.
    tests: [{ range: { max: 25 } }]
  period_end:
    tests: [{ freshness: { max_age_days: 200, per: company } }]
    severity: warn
