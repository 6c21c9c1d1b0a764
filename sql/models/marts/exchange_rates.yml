description: One row per banking day and currency, from the European Central Bank's reference rates.
grain: [rate_date, currency]
tested: on_demand
columns:
  rate_date:
    description: The day of the rate.
    tests: [not_null]
  currency:
    description: The currency's ISO code.
  sek_per_unit:
    description: Kronor for one unit of it.
    tests:
      - range:
          min: 0
unit_tests:
  - name: rates for one euro become kronor for one unit
    given:
      stg_exchange_rates:
        - { rate_date: 2025-11-03, per_euro: { EUR: 1, SEK: 11, NOK: 12.5 } }
    expect:
      - { currency: EUR, sek_per_unit: 11 }
      - { currency: NOK, sek_per_unit: 0.88 }
      - { currency: SEK, sek_per_unit: 1 }
