description: One row per PDF. Company and period are null until they are known.
