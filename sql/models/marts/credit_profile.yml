description: One row per company and period, on refinancing and rate risk. A figure is given only when its inputs are known and unflagged.
materialized: table
grain: [company_id, period_end]
columns:
  company_id:
    description: The company's stable key.
  company:
    description: The company's name.
  period_end:
    description: The last day of the period.
  quarter:
    description: The calendar quarter that it ends in.
  currency:
    description: The currency of the amounts.
  debt_due_12m:
    description: Drawn debt that falls due within twelve months, with commercial paper. From the maturity ladder where a bucket ends on that day, else the balance sheet's short-term debt.
  liquidity:
    description: Cash plus unutilised credit.
  liquidity_cover:
    description: Liquidity over the debt that is due within twelve months.
  interest_coverage_after_100bp:
    description: Interest coverage after a rise of one point in the floating rate, which is coverage × average rate / (average rate + floating share × 1 point).
  value_fall_to_ltv_60_pct:
    description: The fall in value that takes loan-to-value to 60%, in percent. Negative when it is already above. Empty where the printed ratio covers only some of the debt.
  debt_due_source:
    description: ladder or balance_sheet.
  cash:
    description: An input.
  unutilised_credit:
    description: An input, printed as one figure or summed from the ladder.
  interest_coverage:
    description: An input, for the longest span that is printed.
  average_interest_rate_pct:
    description: An input.
  floating_share_pct:
    description: An input. What the fixed-rate share leaves, else the interest ladder's floating bucket, else its part within twelve months.
  ltv_pct:
    description: An input, by the company's own definition.
  derived_from:
    description: For each figure that has a value, its inputs. A row of a ladder has its page and box.
unit_tests:
  - name: each figure needs its own inputs, and the balance sheet stands in for a ladder that cannot tell
    every_row: { company_id: a, period_end: 2025-09-30, basis: instant, flags: '{}' }
    given:
      stg_companies: [{ company: A }]
      int_ladders:
        - { breakdown: debt_maturity, metric: interest_bearing_debt, currency: SEK, total: 900 }
      metric_facts:
        - { metric: short_term_debt, value: 200, currency: SEK }
        - { metric: cash, value: 50, currency: SEK }
        - { metric: unutilised_credit, value: 250, currency: SEK }
        - { metric: interest_coverage, value: 2.7, basis: ytd }
        - { metric: average_interest_rate, value: 3.2 }
        - { metric: fixed_rate_share, value: 60 }
        - { metric: ltv, value: 45 }
        - { metric: cash, value: 50, currency: SEK, period_end: 2025-06-30 }
        - { metric: ltv, value: 66, period_end: 2025-06-30 }
    expect:
      - { period_end: 2025-06-30, liquidity: null, liquidity_cover: null, value_fall_to_ltv_60_pct: -10 }
      - { period_end: 2025-09-30, debt_due_12m: 200, liquidity: 300, liquidity_cover: 1.5, interest_coverage_after_100bp: 2.4, value_fall_to_ltv_60_pct: 25 }
  - name: a loan-to-value that covers only some of the debt gives no fall in value
    every_row: { period_end: 2025-09-30, basis: instant, flags: '{}', currency: SEK }
    given:
      stg_companies: [{ company_id: some loans }, { company_id: all assets }]
      metric_facts:
        - { company_id: some loans, metric: ltv, value: 30 }
        - { company_id: some loans, metric: interest_bearing_debt, value: 450 }
        - { company_id: some loans, metric: property_value, value: 200 }
        - { company_id: some loans, metric: total_assets, value: 1000 }
        - { company_id: all assets, metric: ltv, value: 45 }
        - { company_id: all assets, metric: interest_bearing_debt, value: 450 }
        - { company_id: all assets, metric: property_value, value: 200 }
        - { company_id: all assets, metric: total_assets, value: 1000 }
    expect:
      - { company_id: some loans, ltv_pct: 30 }
      - { company_id: all assets, ltv_pct: 45, value_fall_to_ltv_60_pct: 25 }
