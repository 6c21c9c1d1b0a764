description: One row per company and period, with what enterprise value adds to the ordinary shares. `value` is net debt, hybrids,
  preference capital and minorities at book value. D shares, and preference shares with no book value, are counted for their prices.
materialized: table
grain: [company_id, period_end]
unit_tests:
  - name: every other holder is counted, or the sum is withheld
    every_row: { period_end: 2025-09-30, currency: SEK, is_usable: true, tickers: [], sources: [] }
    given:
      stg_companies: [{ company_id: a }, { company_id: b }, { company_id: c, tickers: [C B, C D] }, { company_id: d }]
      int_valuation_facts:
        - { company_id: a, metric: interest_bearing_debt, value: 500 }
        - { company_id: a, metric: cash, value: 20 }
        - { company_id: a, metric: net_debt, value: 530 }
        - { company_id: a, metric: hybrid_and_preference_equity, label: Hybrid bonds, value: 100 }
        - { company_id: b, metric: net_debt, value: 480 }
        - { company_id: c, metric: net_debt, value: 480 }
        - { company_id: d, metric: net_debt, value: 480 }
        - { company_id: d, metric: hybrid_and_preference_equity, label: Preference capital, value: 90 }
      int_other_capital:
        - { company_id: a, kind: minorities, value: 7 }
        - { company_id: a, kind: PREF, value: 3 }
        - { company_id: b, kind: hybrid }
        - { company_id: d, kind: PREF, value: 3 }
    expect:
      - { company_id: a, value: 587, preference_shares: 3 }
      - { company_id: b }
      - { company_id: c }
      - { company_id: d, value: 570 }
  - name: minorities count by their metric, and withhold the sum where their amount is unknown or flagged
    every_row: { period_end: 2025-09-30, currency: SEK, is_usable: true, tickers: [], sources: [] }
    given:
      stg_companies: [{ company_id: read }, { company_id: unread }, { company_id: flagged }]
      int_valuation_facts:
        - { company_id: read, metric: net_debt, value: 480 }
        - { company_id: read, metric: non_controlling_interests, value: 20 }
        - { company_id: unread, metric: net_debt, value: 480 }
        - { company_id: flagged, metric: net_debt, value: 480 }
        - { company_id: flagged, metric: non_controlling_interests, value: 20, is_usable: false }
      int_other_capital: [{ company_id: read, kind: minorities }, { company_id: unread, kind: minorities }]
    expect:
      - { company_id: flagged, value: null, withheld_code: minorities_unknown }
      - { company_id: read, value: 500, withheld_code: null }
      - { company_id: unread, value: null, withheld_code: minorities_unknown }
  - name: redeemed hybrids, or an analyst's nil, add nothing and leave preference shares to their price
    every_row: { period_end: 2025-09-30, currency: SEK, is_usable: true, tickers: [], sources: [] }
    given:
      stg_companies: [{ company_id: redeemed }, { company_id: nil }]
      int_valuation_facts:
        - { company_id: redeemed, metric: net_debt, value: 480 }
        - { company_id: nil, metric: net_debt, value: 480 }
        - { company_id: nil, metric: hybrid_and_preference_equity, value: 0 }
      int_other_capital:
        - { company_id: redeemed, kind: hybrid }
        - { company_id: redeemed, kind: no_hybrid }
        - { company_id: nil, kind: hybrid }
        - { company_id: nil, kind: PREF, value: 3 }
    expect:
      - { company_id: redeemed, value: 480 }
      - { company_id: nil, value: 480, preference_shares: 3 }
