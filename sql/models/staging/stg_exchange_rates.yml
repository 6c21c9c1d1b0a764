description: One row per day, with the units of each currency for one euro.
