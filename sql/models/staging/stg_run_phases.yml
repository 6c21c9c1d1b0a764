description: One row per run and phase.
