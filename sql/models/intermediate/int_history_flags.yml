description: One row per figure and reason to doubt it, from its neighbours in time and from its reprints.
materialized: table
indexes:
  - [company_id]
unit_tests:
  - name: a slip of scale or a lone jump is flagged, and a lasting step is not
    every_row: { metric: property_value, basis: instant, currency: SEK, origin: reported }
    given:
      int_chosen_figures:
        - { company_id: slip, period_end: 2025-03-31, value: 100 }
        - { company_id: slip, period_end: 2025-06-30, value: 101000 }
        - { company_id: slip, period_end: 2025-09-30, value: 102 }
        - { company_id: jump, period_end: 2025-03-31, value: 100 }
        - { company_id: jump, period_end: 2025-06-30, value: 200 }
        - { company_id: jump, period_end: 2025-09-30, value: 102 }
        - { company_id: step, period_end: 2025-03-31, value: 100 }
        - { company_id: step, period_end: 2025-06-30, value: 200 }
        - { company_id: step, period_end: 2025-09-30, value: 202 }
    expect:
      - { company_id: slip, period_end: 2025-06-30, flag_code: far_above_neighbours }
      - { company_id: jump, period_end: 2025-06-30, flag_code: jump_not_borne_out }
  - name: a reprint with the other sign is flagged
    every_row: { company_id: a, period_end: 2024-09-30, metric: net_profit, basis: ytd }
    given:
      int_chosen_figures:
        - { value: 50, origin: reported }
      int_reprints:
        - { original_value: 50, reprinted_value: -50, rounding: 1, reprinted: 2025-09-30 }
    expect:
      - { flag_code: reprinted_with_other_sign }
  - name: a figure far from its own comparative is flagged, unless a sum proves it
    every_row: { company_id: a, period_end: 2025-06-30, basis: instant, origin: reported }
    given:
      int_chosen_figures:
        - { metric: occupancy_rate, value: 49.4, comparative_value: 94.6 }
        - { metric: ltv, value: 55, comparative_value: 41 }
        - { metric: lettable_area, value: 41000, comparative_value: 400000 }
        - { metric: property_value, value: 900, comparative_value: 100, proof: arithmetic }
    expect:
      - { metric: occupancy_rate, flag_code: far_from_comparative }
      - { metric: lettable_area, flag_code: far_from_comparative }
