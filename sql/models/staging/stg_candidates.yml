description: One row per number in a report that may be a metric, accepted or not.
