description: One row per series, period, basis and report that prints it. Precedence 1 is the printing that counts, which is the period's own report where that is loaded.
