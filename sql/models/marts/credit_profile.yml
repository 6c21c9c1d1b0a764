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
    description: Drawn debt that falls due within twelve months, with commercial paper. From the maturity ladder where it makes the whole debt and a bucket ends on that day, else the balance sheet's short-term debt.
  liquidity:
    description: Cash plus unutilised credit.
  liquidity_cover:
    description: Liquidity over the debt that is due within twelve months.
  interest_coverage_after_100bp:
    description: Interest coverage after a rise of one point in the floating rate, which is coverage × average rate / (average rate + floating share × 1 point).
  value_fall_to_ltv_60_pct:
    description: The fall in the properties' value that takes the company's own loan-to-value to 60%, in percent. Negative when it is already above. Empty where ltv_definition is.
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
  missing_codes:
    description: For each figure that has no value, the code of the reason.
  ltv_definition:
    description: The definition that the printed loan-to-value fits, which is net_on_properties, gross_on_properties, net_on_assets, gross_on_assets, with_leases, with_associates or own_net_debt. Empty where none does.
  is_ladder_set_aside:
    description: The debt ladder no longer adds up after a correction, so nothing is taken from it.
  debt_due_by_ladder:
    description: What the maturity ladder puts within twelve months. It may have commercial paper at the date of its back-up credit.
  debt_due_by_balance_sheet:
    description: The balance sheet's short-term debt.
unit_tests:
  - name: each figure needs its own inputs
    every_row: { company_id: a, period_end: 2025-09-30, basis: instant, flags: '{}', is_one_currency: true, sources_of: {} }
    given:
      stg_companies: [{ company: A }]
      int_credit_inputs:
        - { currency: SEK, value_of: { debt_due: 200, undrawn_credit: 250, longest_coverage: 2.7, floating_share: 40, ltv_of_all_debt: 45, ltv_base: 1.2 } }
        - { currency: SEK, value_of: { ltv_of_all_debt: 66, ltv_base: 1 }, period_end: 2025-06-30 }
      metric_facts:
        - { metric: cash, value: 50, currency: SEK }
        - { metric: average_interest_rate, value: 3.2 }
        - { metric: cash, value: 50, currency: SEK, period_end: 2025-06-30 }
    expect:
      - { period_end: 2025-06-30, liquidity: null, liquidity_cover: null, value_fall_to_ltv_60_pct: -10 }
      - { period_end: 2025-09-30, debt_due_12m: 200, liquidity: 300, liquidity_cover: 1.5, interest_coverage_after_100bp: 2.4, value_fall_to_ltv_60_pct: 30 }
  - name: a missing figure says what stands in its way
    every_row: { period_end: 2025-09-30, basis: instant, flags: '{}', is_one_currency: true, lack_of: { ltv_of_all_debt: ltv_is_partial } }
    given:
      stg_companies: [{ company_id: mixed }, { company_id: bare }]
      int_credit_inputs:
        - { company_id: mixed, is_one_currency: false, value_of: { debt_due: 0, undrawn_credit: 250, longest_coverage: -1, floating_share: 40 } }
        - { company_id: bare, value_of: { debt_due: 10, longest_coverage: 2, ltv_of_all_debt: 30, ltv_base: 1 } }
      metric_facts:
        - { company_id: mixed, metric: cash, value: 50, currency: EUR }
        - { company_id: mixed, metric: average_interest_rate, value: 3.2 }
    expect:
      - missing_codes:
          liquidity: inputs_in_two_currencies
          liquidity_cover: divisor_not_positive
          interest_coverage_after_100bp: condition_not_met
          value_fall_to_ltv_60_pct: ltv_is_partial
      - missing_codes: { liquidity: no_cash, liquidity_cover: no_cash, interest_coverage_after_100bp: no_interest_rate }
