description: "One row per company, period, metric and basis: the latest correction that still stands."
