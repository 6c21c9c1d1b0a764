description: One row per run.
