description: One row per report, with its own period's values by their proof, and the metrics that it leaves unresolved.
