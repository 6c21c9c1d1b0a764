description: One row per company, period and kind of capital that is not the ordinary shareholders' (D, PREF, hybrid or minorities).
  `value` is the number of D or preference shares, or the minorities' equity, where a report prints it.
materialized: table
grain: [company_id, period_end, kind]
